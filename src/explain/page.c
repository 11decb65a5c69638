#include "explain/page.h"

#include "draw/grid.h"
#include "draw/html.h"
#include "draw/variant.h"
#include "explain/lp_point.h"
#include "explain/page_script.h"
#include "explain/page_style.h"
#include "puzzle/rule.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

enum {
    CAP_KB = 250, /* once the page is this long, it takes only landmarks */
    WHOLE = 1000, /* a weight of 1 */
    CANDIDATE = 1 /* stands for a digit that presolve leaves open */
};

typedef struct {
    Trace *trace;
    sudolp_write_fn *write; /* the caller's sink */
    void *context;
    size_t bytes; /* given to it */
    uint64_t left_out;
    bool has_verdict;
    int16_t *shown; /* [side^3] the latest weights that were written */
    size_t changed; /* the index of the last of them that has changed in this step */
} Page;

static bool count_bytes(void *context, const char *bytes, size_t count) {
    Page *page = context;
    page->bytes += count;
    return page->write(page->context, bytes, count);
}

static bool is(const char *event, const char *name) {
    return strcmp(event, name) == 0;
}

/* The steps that no page leaves out. Their number does not grow with the search. */
static bool is_landmark(const Page *page, const char *event) {
    static const char *const landmarks[] = {"puzzle",  "presolve",  "program", "solution",
                                            "exclude", "exhausted", "verdict"};
    for (size_t k = 0; k < LENGTH(landmarks); ++k)
        if (is(event, landmarks[k]))
            return true;
    return page->has_verdict || (is(event, "lp") && page->trace->lp_count == 1);
}

/* One point differs little from the last, so `changes` has a pair of numbers for each weight that
 * differs: how far on its index is from the pair before, and its value. */
static void write_weight(Page *page, size_t index, int16_t weight) {
    if (page->shown[index] == weight)
        return;
    slp_field_count(&page->trace->steps, NULL, index - page->changed);
    slp_field_number(&page->trace->steps, NULL, weight);
    page->shown[index] = weight;
    page->changed = index;
}

/* A fraction must never read as 0 or 1. */
static int16_t thousandths(double weight) {
    const long rounded = lround(slp_min(fabs(weight), INT16_MAX / WHOLE) * WHOLE);
    const bool is_fraction = fabs(weight) > WHOLE_TOLERANCE && fabs(weight) < 1 - WHOLE_TOLERANCE;
    const long size = rounded + (is_fraction ? (rounded == 0) - (rounded == WHOLE) : 0);
    return (int16_t)(weight < 0 ? -size : size);
}

/* Shows `grid`, with the candidates `open` if there are any, or else the latest LP's point. */
static void write_changes(Page *page, const uint8_t *grid, const uint64_t *open) {
    Trace *trace = page->trace;
    const size_t side = trace->puzzle->side;
    page->changed = 0;
    slp_field_open(&trace->steps, "changes", '[');
    for (size_t index = 0; index < trace->puzzle->cells * side; ++index) {
        const size_t cell = index / side, digit = index % side;
        if (grid == NULL)
            write_weight(page, index, thousandths(trace->weights[index]));
        else if (grid[cell] != 0 || open == NULL)
            write_weight(page, index, grid[cell] == digit + 1 ? WHOLE : 0);
        else
            write_weight(page, index, (open[cell] & slp_bit(digit)) != 0 ? CANDIDATE : 0);
    }
    slp_field_close(&trace->steps, ']');
}

/* What the grid holds at this step, if that is new. */
static void write_view(Page *page, const char *event) {
    const Trace *trace = page->trace;
    const sudolp_solver *solver = trace->solver;
    uint8_t rounded[MAX_CELLS];
    if (is(event, "presolve")) {
        write_changes(page, solver->presolved.grid, solver->presolved.open);
    } else if (is(event, "lp") && trace->outcome != LP_INFEASIBLE) {
        write_changes(page, NULL, NULL);
    } else if (is(event, "rounding")) {
        slp_round_point(trace->puzzle, trace->weights, rounded);
        write_changes(page, rounded, NULL);
    } else if (is(event, "solution") || is(event, "difference")) {
        write_changes(page, solver->solutions[solver->solution_count > 1], NULL);
    } else if ((is(event, "verdict") || is(event, "completion")) && solver->solution_count > 0) {
        write_changes(page, solver->solutions[0], NULL);
    }
}

static bool open_item(void *context, const char *event) {
    Page *page = context;
    StepWriter *steps = &page->trace->steps;
    if (is(event, "point"))
        return false; /* the picture of its LP shows it */
    if (page->bytes >= (size_t)CAP_KB * 1000 && !is_landmark(page, event)) {
        ++page->left_out;
        return false;
    }
    if (page->left_out > 0)
        slp_print(&steps->writer,
                  "<li data-step='{\"event\":\"omitted\",\"depth\":0}'>(%" PRIu64
                  " step%s left out, because this page has reached %d kB. The text of explain "
                  "--verbose has every step.)</li>\n",
                  page->left_out, slp_plural(page->left_out), CAP_KB);
    page->left_out = 0;
    page->has_verdict |= is(event, "verdict");
    slp_put(&steps->writer, "<li data-step='");
    return true;
}

static void close_item(void *context, const char *event, const char *text) {
    Page *page = context;
    StepWriter *steps = &page->trace->steps;
    write_view(page, event);
    slp_put(&steps->writer, "}'>");
    slp_html_text(&steps->writer, text);
    slp_put(&steps->writer, "</li>\n");
}

static bool has_cages(const sudolp_puzzle *puzzle) {
    for (size_t k = 0; k < puzzle->stated.size; ++k)
        if (puzzle->stated.at[k].kind->drawing.shape == MARK_CAGE)
            return true;
    return false;
}

/* The puzzle, and a grid with no digits for the script to draw on. No digit has weight yet. */
static void write_board(Trace *trace) {
    Writer *writer = &trace->steps.writer;
    const sudolp_puzzle *puzzle = trace->puzzle;
    const Frame frame = slp_frame_of(puzzle);
    const int extent = (int)puzzle->side * PICTURE_CELL, gap = extent / 18;
    const int margin = gap + frame.margin; /* the numbers of rows and columns stand in the gap */
    slp_print(
        writer,
        "<div id=\"board\" data-cell=\"%d\" data-margin=\"%d\" data-gap=\"%d\" data-digits=\"",
        PICTURE_CELL, margin, gap);
    for (size_t digit = 1; digit <= puzzle->side; ++digit) {
        slp_put(writer, digit > 1 ? " " : "");
        slp_html_text(writer, slp_digit_name(puzzle, digit).text);
    }
    slp_put(writer, "\" data-clues=\"");
    for (size_t cell = 0; cell < puzzle->cells; ++cell)
        slp_put_number(writer, cell > 0 ? ',' : '[', puzzle->clues.at[cell]);
    slp_print(writer, "]\"%s role=\"img\" aria-label=\"The grid\">\n",
              has_cages(puzzle) ? " data-cages" : "");
    slp_svg_begin(writer, "The grid", frame.width + 2 * gap, frame.height + 2 * gap, extent);
    slp_put(writer, "<g id=\"puzzle\">\n");
    slp_draw_grid(writer, puzzle, NULL, NULL, margin, margin);
    slp_put(writer, "</g>\n<g id=\"blank\" display=\"none\">\n");
    slp_draw_grid(writer, puzzle, NULL, trace->weights, margin, margin);
    slp_print(writer, "</g>\n<g id=\"drawn\" transform=\"translate(%d %d)\"></g>\n", margin,
              margin);
    slp_svg_end(writer);
    slp_put(writer, "</div>\n");
}

/* What needs the script stays hidden without it. */
static const char AFTER_BOARD[] =
    "<p id=\"caption\"></p>\n"
    "<label hidden><input id=\"zoom\" type=\"checkbox\"> Enlarge the grid</label>\n"
    "<details hidden><summary>The grid as text</summary><div id=\"cells\"></div></details>\n"
    "</section>\n<section id=\"story\" aria-label=\"Steps\">\n"
    "<nav hidden aria-label=\"Step through the solve\">\n"
    "<button id=\"back\">Back</button>\n"
    "<input id=\"place\" type=\"range\" min=\"1\" aria-label=\"Step\">\n"
    "<button id=\"next\">Next</button>\n</nav>\n"
    "<div id=\"now\" hidden role=\"status\"><h2></h2><p></p></div>\n"
    "<p id=\"keys\" hidden>Left and Right take one step, or with Shift go to an LP or a solution. "
    "Home and End go to the ends.</p>\n<ol id=\"steps\" aria-label=\"All steps\" tabindex=\"0\">\n";

sudolp_error slp_trace_page(Trace *trace, Tracer *tell, sudolp_solver *solver,
                            sudolp_status *status) {
    Writer *writer = &trace->steps.writer;
    Page page = {.trace = trace, .write = writer->write, .context = writer->context};
    page.shown = calloc(trace->puzzle->cells * trace->puzzle->side, sizeof *page.shown);
    if (page.shown == NULL)
        return SUDOLP_ERROR_MEMORY;
    slp_writer_start(writer, count_bytes, &page);
    slp_html_begin(writer, "A Sudoku, solved step by step", slp_page_style);
    slp_put(writer, "<main>\n<h1>A Sudoku, solved step by step</h1>\n"
                    "<section id=\"picture\" aria-label=\"Grid\">\n");
    write_board(trace);
    slp_put(writer, AFTER_BOARD);
    slp_frame_steps(&trace->steps, (StepFrame){open_item, close_item, &page});
    const sudolp_error error = tell(trace, solver, status);
    slp_put(writer, "</ol>\n</section>\n</main>\n");
    slp_html_end(writer, slp_page_script);
    trace->steps.frame.context = NULL;
    writer->write = page.write;
    writer->context = page.context;
    free(page.shown);
    return error;
}
