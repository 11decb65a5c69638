#include "lp_files/lp_tokens.h"

#include "lp_files/decimal.h"

#define BLANKS " \t\r\f\x1a"

/* Names may be in any script, but the byte 0xE2 starts UTF-8's dashes and mathematical signs. */
static size_t name_length(Span text) {
    size_t size = 0;
    if (slp_among(slp_peek(text, 0), "[]/,;"))
        return 0;
    while (size < text.size && (unsigned char)text.at[size] > ' ' &&
           !slp_among(text.at[size], "+-*^<>=:\\\xE2"))
        ++size;
    return size;
}

/* A keyword opens its line, and is not used as a variable there. The words of one may be two. */
static LpTokenKind word_kind(LpToken *token) {
    static const char *const keywords[] = {"min minimize minimise minimum",
                                           "max maximize maximise maximum",
                                           "st s.t. st. s.t",
                                           "bounds bound",
                                           "general generals gen integer integers int",
                                           "binary binaries bin",
                                           "semi semis",
                                           "sos",
                                           "end"};
    Span rest = slp_after(token->rest, slp_run(token->rest, BLANKS));
    const Span second = {rest.at, name_length(rest)};
    if (!token->starts_line || slp_among(slp_peek(rest, 0), "<>=") || slp_is_one_of(second, "free"))
        return LP_NAME;
    if (slp_is_one_of(token->text, "subject such lazy") &&
        slp_is_one_of(second, "to that constraints")) {
        token->rest = slp_after(rest, second.size + (slp_peek(rest, second.size) == ':'));
        return LP_SUBJECT_TO;
    }
    for (size_t k = 0; k < LENGTH(keywords); ++k) {
        const LpTokenKind kind = (LpTokenKind)(LP_MINIMISE + k);
        if (!slp_is_one_of(token->text, keywords[k]))
            continue;
        const Span suffix = {rest.at, slp_min_size(rest.size, strlen("-continuous"))};
        if (kind == LP_SEMI_CONTINUOUS && slp_is_one_of(suffix, "-continuous"))
            token->rest = slp_after(rest, suffix.size);
        else if (kind >= LP_SUBJECT_TO && slp_among(slp_peek(rest, 0), "+-"))
            return LP_NAME;
        return kind;
    }
    return LP_NAME;
}

static void cut(LpToken *token, LpTokenKind kind, size_t size) {
    token->kind = kind;
    token->text = (Span){token->rest.at, size};
    token->rest = slp_after(token->rest, size);
}

static void cut_operator(LpToken *token) {
    const Span rest = token->rest;
    const char first = rest.at[0], second = slp_peek(rest, 1);
    token->value = first == '-' ? -1 : 1;
    if (first == '=' && slp_among(second, "<>"))
        cut(token, second == '<' ? LP_AT_MOST : LP_AT_LEAST, 2);
    else if (slp_among(first, "<>="))
        cut(token,
            first == '<'   ? LP_AT_MOST
            : first == '>' ? LP_AT_LEAST
                           : LP_EQUAL,
            second == '=' ? 2 : 1);
    else if (first == '-' && second == '>')
        cut(token, LP_OTHER, 2);
    else if (first == '\xE2')
        cut(token, LP_OTHER, slp_min_size(3, rest.size));
    else
        cut(token, slp_among(first, "+-") ? LP_SIGN : LP_OTHER, 1);
}

/* A label may start with a digit, as the rows of many MPS files do. */
static void cut_token(LpToken *token) {
    const size_t name = name_length(token->rest);
    const size_t colon = name + slp_run(slp_after(token->rest, name), " \t");
    const size_t number = slp_scan_decimal(token->rest, "eE", &token->value);
    if (name > 0 && slp_peek(token->rest, colon) == ':') {
        cut(token, LP_LABEL, colon + 1);
        token->text.size = name;
    } else if (number > 0) {
        cut(token, LP_NUMBER, number);
    } else if (name == 0) {
        cut_operator(token);
    } else {
        cut(token, LP_NAME, name);
        token->kind = word_kind(token);
    }
}

/* A comment runs from a backslash to the end of its line. */
static LpToken token_at(Span rest, size_t line, bool starts_line) {
    LpToken token = {.kind = LP_NO_MORE, .line = line, .starts_line = starts_line};
    size_t skipped = 0;
    for (bool comment = false; skipped < rest.size; ++skipped) {
        const char character = rest.at[skipped];
        comment = character == '\\' || (comment && character != '\n');
        if (character == '\n') {
            ++token.line;
            token.starts_line = true;
        } else if (!comment && !slp_among(character, BLANKS)) {
            break;
        }
    }
    token.rest = slp_after(rest, skipped);
    if (token.rest.size > 0)
        cut_token(&token);
    else
        token = (LpToken){.kind = LP_NO_MORE, .line = line, .starts_line = true};
    return token;
}

LpToken slp_first_lp_token(Span text) {
    return token_at(text, 1, true);
}

LpToken slp_next_lp_token(const LpToken *token) {
    return token_at(token->rest, token->line, false);
}
