#include "read/syntax/literal.h"

#define WORD_ENDS " \t\n,;|:=[]{}()#%/\"'\\"

static char peek(Input *input, size_t place) {
    return slp_peek(slp_ahead(input, place + 1), place);
}

static bool has_ended(Input *input) {
    return slp_ahead(input, 1).size == 0;
}

static bool is_next(Input *input, const char *mark) {
    for (size_t k = 0; mark[k] != '\0'; ++k)
        if (peek(input, k) != mark[k])
            return false;
    return true;
}

static bool take(Input *input, const char *mark) {
    const bool found = is_next(input, mark);
    if (found)
        slp_skip(input, strlen(mark));
    return found;
}

static void keep(LiteralScanner *scanner, Input *input) {
    slp_append(input->budget, &scanner->text, (Span){slp_at_hand(input).at, 1});
    slp_skip(input, 1);
}

static bool take_space(Input *input) {
    return take(input, " ") || take(input, "\t") || take(input, "\xC2\xA0");
}

static bool skip_spaces(Input *input) {
    bool found = false;
    while (take_space(input))
        found = true;
    return found;
}

/* A word processor curls quotes, either way round. */
static bool take_quote(Input *input, char quote) {
    if (quote == '"')
        return take(input, "\"") || take(input, "\xE2\x80\x9C") || take(input, "\xE2\x80\x9D");
    return take(input, "'") || take(input, "\xE2\x80\x98") || take(input, "\xE2\x80\x99");
}

static LiteralKind fail(LiteralScanner *scanner, Input *input, const char *cause) {
    scanner->text.size = 0;
    slp_append(input->budget, &scanner->text, (Span){cause, strlen(cause)});
    return LITERAL_FAULT;
}

static void keep_character(LiteralScanner *scanner, Input *input) {
    const bool escaped = take(input, "\\");
    if (escaped && take(input, "n"))
        slp_append(input->budget, &scanner->text, (Span){"\n", 1});
    else if (escaped && take(input, "t"))
        slp_append(input->budget, &scanner->text, (Span){"\t", 1});
    else if (!escaped || (!take(input, "r") && !take(input, "\n") && !has_ended(input)))
        keep(scanner, input);
}

static LiteralKind read_lines(LiteralScanner *scanner, Input *input, const char *end) {
    while (!take(input, end)) {
        if (has_ended(input))
            return fail(scanner, input, "a quoted string does not end");
        keep_character(scanner, input);
    }
    return LITERAL_LINES;
}

static bool take_assignment(Input *input) {
    (void)skip_spaces(input);
    return take(input, ":=") || take(input, "=>") || take(input, "<-") || take(input, "=") ||
           take(input, ":");
}

static LiteralKind read_string(LiteralScanner *scanner, Input *input, char quote, bool curly) {
    const char end[] = {quote, '\0'};
    while (!(curly ? take_quote(input, quote) : take(input, end))) {
        if (has_ended(input) || peek(input, 0) == '\n')
            return fail(scanner, input, "a quoted string does not end on its line");
        keep_character(scanner, input);
    }
    return take_assignment(input) ? LITERAL_NAME : LITERAL_STRING;
}

static LiteralKind read_comment(LiteralScanner *scanner, Input *input, const char *end) {
    while (!has_ended(input) && !is_next(input, end))
        keep(scanner, input);
    if (end[0] != '\n' && !take(input, end))
        return fail(scanner, input, "a comment does not end");
    return LITERAL_COMMENT;
}

/* The letters before a quote, as in r"...", are no word. */
static LiteralKind read_word(LiteralScanner *scanner, Input *input, char *mark) {
    do
        keep(scanner, input);
    while (!has_ended(input) && !slp_among(peek(input, 0), WORD_ENDS) && !is_next(input, "<-") &&
           !is_next(input, "\xC2\xA0"));
    const Span word = slp_text(&scanner->text);
    const char first = slp_peek(word, 0), next = peek(input, 0);
    if (slp_is_one_of(word, "...") && (skip_spaces(input), take(input, "\n")))
        return LITERAL_COMMENT;
    if (slp_among(next, "\"'") && slp_is_one_of(word, "r b u f"))
        return LITERAL_COMMENT;
    if ((next == '(' && (slp_is_alpha(first) || (first == '.' && word.size > 1))) ||
        (next == '[' && slp_is_one_of(word, "vec!"))) {
        *mark = next;
        slp_skip(input, 1);
        return LITERAL_OPEN;
    }
    return take_assignment(input) ? LITERAL_NAME : LITERAL_WORD;
}

static LiteralKind read_times(LiteralScanner *scanner, Input *input) {
    (void)skip_spaces(input);
    while (slp_is_digit(peek(input, 0)))
        keep(scanner, input);
    return LITERAL_TIMES;
}

static LiteralKind read_token(LiteralScanner *scanner, Input *input, char *mark) {
    const bool spaced = skip_spaces(input);
    *mark = peek(input, 0);
    if (has_ended(input))
        return LITERAL_END;
    if (slp_among(*mark, "[{(]}),;|\n")) {
        slp_skip(input, 1);
        if (slp_among(*mark, ",\n"))
            return *mark == ',' ? LITERAL_COMMA : LITERAL_LINE_END;
        if (slp_among(*mark, ";|"))
            return LITERAL_ROW;
        return slp_among(*mark, "[{(") ? LITERAL_OPEN : LITERAL_CLOSE;
    }
    if (scanner->after_close && !spaced && (take(input, "'") || take(input, ".'")))
        return LITERAL_PRIME;
    if (scanner->after_close && take(input, "*"))
        return read_times(scanner, input);
    if (scanner->after_close && take(input, ":"))
        return LITERAL_COLON;
    if (take(input, "\\\n"))
        return LITERAL_COMMENT;
    if (take(input, "/*"))
        return read_comment(scanner, input, "*/");
    if (slp_among(*mark, "#%") || is_next(input, "//"))
        return read_comment(scanner, input, "\n");
    if (take(input, "\"\"\"") || take(input, "'''"))
        return read_lines(scanner, input, *mark == '"' ? "\"\"\"" : "'''");
    if (take(input, "`"))
        return read_lines(scanner, input, "`");
    if (take_quote(input, '"'))
        return read_string(scanner, input, '"', *mark != '"');
    if (take_quote(input, '\''))
        return read_string(scanner, input, '\'', *mark != '\'');
    return read_word(scanner, input, mark);
}

LiteralToken slp_next_literal(LiteralScanner *scanner, Input *input) {
    LiteralToken token = {.line = input->line};
    scanner->text.size = 0;
    token.kind = read_token(scanner, input, &token.mark);
    if (scanner->text.size > LONGEST_LINE)
        token.kind = fail(scanner, input, LINE_TOO_LONG);
    scanner->after_close = token.kind == LITERAL_CLOSE;
    token.text = slp_text(&scanner->text);
    return token;
}
