#include "read/formats/line_remarks.h"

#include "read/formats/text_form.h"
#include "read/record/remarks.h"
#include "read/text/fold.h"

#define AROUND_ID " \t,;:|/\"'`#%=&<>-"
#define RATINGS                                                                                    \
    "easy medium hard expert simple intermediate moderate difficult evil extreme diabolical "      \
    "fiendish very tough gentle beginner unknown rating difficulty level clues givens solution "   \
    "solutions unique multiple solved unsolvable undecided invalid puzzle true false"

static bool has_letter(Span text) {
    for (size_t k = 0; k < text.size; ++k)
        if (slp_is_alpha(text.at[k]) || text.at[k] == FOREIGN)
            return true;
    return false;
}

/* Whether a text has a word besides numbers, short tags such as ED, and names of levels. */
static bool is_more_than_ratings(Span text) {
    for (size_t k = 0; k < text.size; ++k) {
        Span word = {text.at + k, 0};
        while (slp_is_alpha(slp_peek(text, k + word.size)))
            ++word.size;
        k += word.size;
        if (slp_peek(text, k) == FOREIGN || (word.size > 2 && !slp_is_one_of(word, RATINGS)))
            return true;
    }
    return false;
}

/* As in the line output of sudolp, or of grep -n: "path:12:". */
static bool is_place(Span head) {
    size_t start = head.size - (head.size > 0);
    while (start > 0 && slp_is_digit(head.at[start - 1]))
        --start;
    return start > 1 && start + 1 < head.size && head.at[start - 1] == ':' &&
           head.at[head.size - 1] == ':';
}

static Span trim_id(Span text) {
    text = slp_trim(text, AROUND_ID);
    if (slp_among(slp_peek(text, 0), "([") && slp_among(text.at[text.size - 1], ")]"))
        return slp_trim(text, "()[] ");
    return text;
}

/* What stands before the puzzle, or its first column; or else a title after it. */
static Span find_id(Span head, Span tail) {
    if (head.size > 0 && !is_place(head)) {
        const char delimiter = head.at[slp_trim(head, "\"").size > 0 ? head.size - 1 : 0];
        Span id = trim_id(head), rest = id;
        if (slp_among(delimiter, ",;\t|") && head.at[0] != '"')
            (void)slp_take_column(&rest, delimiter, &id);
        id.size -= id.size > 1 && slp_run(id, DIGITS) == id.size - 1 &&
                   slp_among(id.at[id.size - 1], ".)");
        if (id.size > 0 && (!slp_is_alpha(id.at[0]) || !slp_is_one_of(id, RATINGS)))
            return id;
    }
    const char *mark = memchr(tail.at, '#', tail.size);
    if (mark != NULL && !is_more_than_ratings((Span){tail.at, (size_t)(mark - tail.at)}))
        tail = slp_after(tail, (size_t)(mark - tail.at));
    return is_more_than_ratings(tail) ? trim_id(tail) : (Span){tail.at, 0};
}

/* Takes off the front of a text what folds to `count` characters. */
static Span take_unfolded(Span *text, size_t count) {
    Span taken = {text->at, 0};
    for (size_t folded = 0; folded < count && text->size > 0;) {
        char bytes[LONGEST_CHARACTER];
        Text room = {bytes, 0, sizeof bytes}; /* it is enough, so it needs no budget */
        uint32_t code = 0;
        const size_t size = slp_decode_character(*text, &code);
        folded += slp_fold(NULL, &room, (Span){text->at, size}).size;
        taken.size += size;
        *text = slp_after(*text, size);
    }
    return taken;
}

static void set_id(RawPuzzle *raw, Span id, Span line, Span unfolded) {
    if (id.size > 0 && line.at != unfolded.at &&
        memchr(unfolded.at, '\033', unfolded.size) == NULL) {
        (void)take_unfolded(&unfolded, (size_t)(id.at - line.at));
        id = take_unfolded(&unfolded, id.size);
    }
    slp_set_id(raw, id);
}

static void look_over(RawPuzzle *raw, Span text, uint64_t line) {
    if (text.size < CLASSIC_SIDE && !has_letter(text))
        return;
    const char *comment = memchr(text.at, '#', text.size);
    const Span plain = {text.at, comment != NULL ? (size_t)(comment - text.at) : text.size};
    if (slp_find_statement(plain) != NONE)
        slp_fault(raw, line,
                  "rules, regions and cages must start the line, and 'clues:' follow them");
    slp_note_skipped(raw, slp_trim(text, AROUND_ID), line);
}

void slp_read_line_remarks(RawPuzzle *raw, const LineScan *scan, Span line, Span unfolded) {
    const bool labels_first =
        scan->solution.size == 0 || (scan->labels.size > 0 && scan->labels.at < scan->solution.at);
    const Span parts[] = {labels_first ? scan->labels : scan->solution,
                          labels_first ? scan->solution : scan->labels};
    const Span head = {line.at, (size_t)(scan->puzzle.at - line.at)};
    Span tail = slp_after(line, head.size + scan->puzzle.size);
    if (!is_place(head))
        look_over(raw, head, raw->line);
    for (size_t k = 0; k < LENGTH(parts); ++k)
        if (parts[k].size > 0) {
            const Span between = {tail.at, (size_t)(parts[k].at - tail.at)};
            look_over(raw, between, raw->line);
            tail = slp_after(tail, between.size + parts[k].size);
        }
    look_over(raw, tail, raw->line);
    set_id(raw, find_id(head, tail), line, unfolded);
}
