#include "read/record/reading.h"

#include "read/text/fold.h"

void slp_enqueue(RawPool *pool, RawQueue *queue, RawPuzzle *raw) {
    if (raw == &pool->spare)
        return;
    raw->next = NULL;
    *(queue->first != NULL ? &queue->last->next : &queue->first) = raw;
    queue->last = raw;
}

RawPuzzle *slp_dequeue(RawQueue *queue) {
    RawPuzzle *raw = queue->first;
    if (raw != NULL)
        queue->first = raw->next;
    return raw;
}

RawPuzzle *slp_find_raw(Reading *reading, RawKind kind, uint64_t line) {
    RawPuzzle *raw = slp_new_raw(reading->pool, kind, line);
    slp_hand_over(reading, raw);
    return raw;
}

bool slp_look_at_line(Reading *reading) {
    size_t offset = 0;
    Span line;
    const bool found = slp_peek_line(&reading->input, &offset, &line);
    reading->line = slp_fold(reading->budget, &reading->folded, line);
    return found;
}

/* A line is waited for only amid a large block of input, where it has begun or the puzzle before
 * had parts on the lines after it. */
bool slp_line_is_at_hand(const Reading *reading) {
    const Input *input = &reading->input;
    return input->ended || slp_at_hand(input).size > 0 ||
           (input->bulk && reading->assembly.had_sequel);
}

size_t slp_side_before(const Reading *reading) {
    const RawPuzzle *open = reading->assembly.open;
    return open != NULL && open->variant.regions_line == 0 ? open->side : 0;
}
