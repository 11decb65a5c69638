#include "cli/batch/progress.h"

#include "cli/options/command.h"
#include "cli/output/exit_code.h"
#include "cli/output/text.h"
#include "cli/platform/platform.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum {
    BAR_WIDTH = 20,
    FIRST_READ = 128
};

/* In seconds. A short run shows no bar at all. */
static const double DELAY = 0.3, INTERVAL = 0.1;

void progress_start(Progress *progress) {
    const char *terminal = getenv("TERM");
    const double now = platform_seconds();
    *progress = (Progress){.enabled = platform_is_terminal(stderr) &&
                                      (terminal == NULL || strcmp(terminal, "dumb") != 0),
                           .started = now,
                           .due = now + DELAY};
}

/* The reader asks for more once it has used what it had, so at that moment the records found belong
 * to the bytes read. The first reads are kept short to bring such a moment soon. */
size_t progress_before_read(Progress *progress, size_t capacity) {
    if (!progress->enabled || progress->total_bytes == 0)
        return capacity;
    if (progress->bytes > 0)
        progress->expected =
            (double)progress->records * (double)progress->total_bytes / (double)progress->bytes;
    const uint64_t enough = FIRST_READ + progress->bytes / 16;
    return enough < capacity ? (size_t)enough : capacity;
}

static void add_rate(Text *text, uint64_t done, double seconds) {
    const double rate = seconds > 0 ? (double)done / seconds : 0;
    text_format(text, "%.*f/s", rate < 1 ? 2 : rate < 100, rate);
}

static void add_bar(Text *text, double share) {
    text_add(text, "[");
    for (int k = 1; k <= BAR_WIDTH; ++k)
        text_add(text, k <= share * BAR_WIDTH ? "#" : "-");
    text_format(text, "] %2d%%  ", (int)(100 * share));
}

static void add_time_left(Text *text, double seconds) {
    const uint64_t whole = (uint64_t)seconds + 1;
    text_add(text, "  ");
    if (whole >= 3600)
        text_format(text, "%" PRIu64 ":%02u", whole / 3600, (unsigned)(whole / 60 % 60));
    else
        text_add_number(text, whole / 60);
    text_format(text, ":%02u left", (unsigned)(whole % 60));
}

void progress_show(Progress *progress, uint64_t done) {
    if (!progress->enabled || progress->records < 2)
        return;
    const double now = platform_seconds(), seconds = now - progress->started;
    if (seconds < DELAY || (progress->visible && now < progress->due))
        return;
    const double total = progress->expected > (double)done ? progress->expected : (double)done + 1;
    Text line = {0};
    if (progress->expected > 0)
        add_bar(&line, (double)done / total);
    text_format(&line, "%" PRIu64 " done  ", done);
    add_rate(&line, done, seconds);
    if (progress->expected > 0 && done > 0)
        add_time_left(&line, seconds * (total / (double)done - 1));
    /* Wrapping is off meanwhile: a bar on two lines of a narrow terminal could not be erased. */
    (void)fprintf(stderr, "\r\033[?7l%s\033[K\033[?7h", text_string(&line));
    text_free(&line);
    progress->visible = true;
    progress->due = now + INTERVAL;
}

void progress_hide(Progress *progress) {
    if (progress->visible)
        (void)fputs("\r\033[K", stderr);
    progress->visible = false;
}

static void print_summary(const Totals *totals, double seconds) {
    const char *separator = "): ";
    Text line = {0};
    text_format(&line, "%" PRIu64 " puzzles in %.2f s (", totals->jobs, seconds);
    add_rate(&line, totals->jobs, seconds);
    for (size_t k = 0; k < STATUS_KINDS; ++k)
        if (totals->statuses[k] > 0) {
            text_format(&line, "%s%" PRIu64 " %s", separator, totals->statuses[k], STATUSES[k]);
            separator = ", ";
        }
    (void)fprintf(stderr, "%s\n", text_string(&line));
    text_free(&line);
}

void point_to_explain(const Totals *totals, const Settings *settings) {
    const unsigned judges = FOR_SOLVE | FOR_CHECK | FOR_RATE | FOR_HINT | FOR_PLAY | FOR_PROVE;
    const uint64_t flawed =
        totals->statuses[find_status("unsolvable")] + totals->statuses[find_status("multiple")];
    if (flawed == 0 || (settings->command->bit & judges) == 0 || !platform_is_terminal(stderr))
        return;
    (void)fputs(
        totals->jobs == 1
            ? "To see why, give the same puzzle to 'sudolp explain'.\n"
            : "To see why a puzzle is unsolvable or multiple, give it to 'sudolp explain'.\n",
        stderr);
}

void progress_summarize(const Progress *progress, const Totals *totals, const Settings *settings) {
    const double seconds = platform_seconds() - progress->started;
    if (totals->jobs > 1 && (settings->stats || platform_is_terminal(stderr)))
        print_summary(totals, seconds);
    if (settings->stats)
        (void)fprintf(stderr,
                      "puzzles: %" PRIu64 ", LP solves: %" PRIu64 ", pivots: %" PRIu64
                      ", guesses: %" PRIu64 ", seconds: %.6f, closed by the LP: %" PRIu64 "\n",
                      totals->jobs - totals->codes[CODE_INVALID], totals->effort.lp_solves,
                      totals->effort.pivots, totals->effort.guesses, seconds,
                      totals->effort.closed);
    point_to_explain(totals, settings);
}
