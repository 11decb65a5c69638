/* Sudoku by linear programming.
 *
 * The library has no global state and never prints. One thread at a time may use a handle; separate
 * handles share nothing. Every `_free` accepts NULL. Enums gain values only at their ends.
 *
 * Cells are numbered from 0, row by row. A grid is side * side bytes: a digit from 1 to side for
 * each cell, or 0 for a blank. */
#ifndef SUDOLP_SUDOLP_H
#define SUDOLP_SUDOLP_H

#include "common.h"

#ifdef __cplusplus
extern "C" {
#endif

#define SUDOLP_MIN_SIDE 4
#define SUDOLP_MAX_SIDE 64

/* ---- Puzzles ----
 *
 * A function that returns a sudolp_error refuses a NULL puzzle, grid, point,
 * array, string, source or sink with SUDOLP_ERROR_ARGUMENT, unless its comment allows one. Solvers,
 * readers and the places for results must not be NULL, nor the puzzle of any other function. */

typedef struct sudolp_puzzle sudolp_puzzle;

/* An empty puzzle whose side is box_rows * box_columns, from SUDOLP_MIN_SIDE to SUDOLP_MAX_SIDE. */
SUDOLP_API sudolp_error sudolp_puzzle_new(size_t box_rows, size_t box_columns,
                                          sudolp_puzzle **puzzle);
SUDOLP_API void sudolp_puzzle_free(sudolp_puzzle *puzzle);

/* Makes `*copy` equal to `puzzle`. A NULL `*copy` is allocated; any other has its memory reused. */
SUDOLP_API sudolp_error sudolp_puzzle_copy(const sudolp_puzzle *puzzle, sudolp_puzzle **copy);

SUDOLP_API size_t sudolp_puzzle_side(const sudolp_puzzle *puzzle);

/* The clues, as a grid that belongs to the puzzle. Setting digit 0 removes a clue. */
SUDOLP_API const uint8_t *sudolp_puzzle_clues(const sudolp_puzzle *puzzle);
SUDOLP_API sudolp_error sudolp_puzzle_set_clue(sudolp_puzzle *puzzle, size_t cell, size_t digit);

/* Whether the digit in a cell of a partly filled grid clashes with one other digit there, as by
 * repeating it in a row. If so, `message` says how, cut off at `size` bytes. */
SUDOLP_API bool sudolp_puzzle_clashes(const sudolp_puzzle *puzzle, const uint8_t *grid, size_t cell,
                                      char *message, size_t size);

/* Pencil marks, a mask for each cell: bit d - 1 allows digit d. NULL if none were ever set. */
SUDOLP_API const uint64_t *sudolp_puzzle_candidates(const sudolp_puzzle *puzzle);
SUDOLP_API sudolp_error sudolp_puzzle_set_candidates(sudolp_puzzle *puzzle, size_t cell,
                                                     uint64_t mask);

/* ---- Variants ----
 *
 * Regions replace rows of the puzzle's LP, and the others add rows. They combine freely. */

typedef enum sudolp_rule {
    SUDOLP_RULE_DIAGONAL = 1,     /* each long diagonal holds every digit */
    SUDOLP_RULE_WINDOKU = 2,      /* so does each window between the boxes, which must be square */
    SUDOLP_RULE_ANTI_KNIGHT = 4,  /* cells a knight's move apart differ */
    SUDOLP_RULE_ANTI_KING = 8,    /* cells that touch at a corner differ */
    SUDOLP_RULE_DIAGONAL_UP = 16, /* only the diagonal from the bottom left holds every digit */
    SUDOLP_RULE_DIAGONAL_DOWN = 32,   /* only that from the top left does */
    SUDOLP_RULE_DISJOINT = 64,        /* the cells at one place in all the boxes differ */
    SUDOLP_RULE_NONCONSECUTIVE = 128, /* side neighbours with no dot do not differ by 1 */
    SUDOLP_RULE_NEGATIVE_RATIO = 256, /* nor are they in ratio 2, or that of any ratio dot */
    SUDOLP_RULE_NEGATIVE_XV = 512 /* side neighbours with no X or V add up to neither 5 nor 10 */
} sudolp_rule;

/* `rules` is a sum of different sudolp_rule values. Those that the puzzle has already stay. */
SUDOLP_API sudolp_error sudolp_puzzle_add_rules(sudolp_puzzle *puzzle, unsigned rules);
SUDOLP_API unsigned sudolp_puzzle_rules(const sudolp_puzzle *puzzle);

/* Reads a list such as "diagonal,windoku,anti-knight,anti-king". */
SUDOLP_API sudolp_error sudolp_rules_parse(const char *names, unsigned *rules);

/* Replaces the boxes, as in a jigsaw. `regions` gives each cell a number from 0 to side - 1, and
 * each number to `side` cells. */
SUDOLP_API sudolp_error sudolp_puzzle_set_regions(sudolp_puzzle *puzzle, const uint8_t *regions);

/* A killer cage: `count` cells, none in another cage, whose digits differ and add up to `sum`. A
 * sum of 0 states no sum; one that no digits can make is SUDOLP_ERROR_ARGUMENT. */
SUDOLP_API sudolp_error sudolp_puzzle_add_cage(sudolp_puzzle *puzzle, size_t count,
                                               const size_t *cells, size_t sum);

/* Any rule of docs/variants.md, by the name and the arguments of its statement, such as "thermo".
 * Every cell is listed, also where a statement would have a run, and the arrays are copied. One may
 * be NULL if its count is 0. An unknown or malformed rule is SUDOLP_ERROR_ARGUMENT, and leaves the
 * puzzle as it was. `message` then gets up to `size` bytes on the cause; it may be NULL if `size`
 * is 0. */
SUDOLP_API sudolp_error sudolp_puzzle_add_rule(sudolp_puzzle *puzzle, const char *name,
                                               size_t number_count, const int32_t *numbers,
                                               size_t cell_count, const size_t *cells,
                                               char *message, size_t size);

/* `weight` if the cell holds the digit, else 0. */
typedef struct sudolp_term {
    size_t cell, digit;
    int32_t weight;
} sudolp_term;

#define SUDOLP_MAX_WEIGHT 1000000

/* A rule of your own: lower <= the sum of `count` terms <= upper. INT32_MIN and INT32_MAX stand for
 * no bound. A row needs a bound and a term. Terms on the same digit of the same cell add up, to at
 * most SUDOLP_MAX_WEIGHT either way. The solver and its exports and proofs know such rows; text
 * forms and pictures do not. */
SUDOLP_API sudolp_error sudolp_puzzle_add_row(sudolp_puzzle *puzzle, size_t count,
                                              const sudolp_term *terms, int32_t lower,
                                              int32_t upper);

/* ---- Reading ---- */

/* Stores from 1 to `capacity` bytes and their `*count`, or a count of 0 at the end of the input.
 * Returning false ends the call with SUDOLP_ERROR_INPUT. */
typedef bool sudolp_read_fn(void *context, char *bytes, size_t capacity, size_t *count);

/* Finds the puzzles in a stream of text, in bounded memory: docs/inputs.md has the layouts. It asks
 * for more input only to settle the next record, which regions or a solution may follow. */
typedef struct sudolp_reader sudolp_reader;

/* A puzzle, or the place of a broken one. Only the library makes records, so they may grow. */
typedef struct sudolp_record {
    uint64_t line;               /* from 1: where the puzzle starts, or where the fault is */
    const sudolp_puzzle *puzzle; /* NULL if it is broken */
    const uint8_t *solution;     /* a full grid that came with the puzzle, unchecked, or NULL */
    const char *message;         /* why it is broken, or "" */
    const char *id;              /* its id or title in the input, as UTF-8, or "" */
    const char *notes; /* what was skipped or assumed and could change the verdict, or "" */
} sudolp_record;

SUDOLP_API sudolp_error sudolp_reader_new(sudolp_read_fn *read, void *context,
                                          sudolp_reader **reader);
SUDOLP_API void sudolp_reader_free(sudolp_reader *reader);

/* States the shape of the boxes. The default is the squarest that is no taller than it is wide.
 * A shape that the input states comes first. This call ends the life of the last record. */
SUDOLP_API sudolp_error sudolp_reader_set_box(sudolp_reader *reader, size_t rows, size_t columns);

/* States the side of every puzzle. By default each puzzle's count of cells gives it. */
SUDOLP_API sudolp_error sudolp_reader_set_size(sudolp_reader *reader, size_t side);

/* States how digits are written: "1-G" (1-9, then A-Z), "0-F" (the same from 0), "A-P" (letters),
 * "numbers", or distinct letters and digits in order, such as "WORDPLAYS". A range may end
 * anywhere, as the side settles its length. By default each puzzle's cells give the alphabet. */
SUDOLP_API sudolp_error sudolp_reader_set_alphabet(sudolp_reader *reader, const char *name);

/* Adds rules to every puzzle that is read. A grid that cannot take them makes a broken record. */
SUDOLP_API sudolp_error sudolp_reader_set_rules(sudolp_reader *reader, unsigned rules);

/* For a file of answers: a status that stands in place of a grid, such as `unsolvable`, then makes
 * a broken record with that word as its message, so that answers stay in step with puzzles.
 * A solution that comes with its puzzle then takes the puzzle's place. A grid that is followed by
 * `multiple` on its line has that word as its id. */
SUDOLP_API void sudolp_reader_expect_answers(sudolp_reader *reader, bool answers);

/* Makes a broken record of each puzzle that would have notes. */
SUDOLP_API void sudolp_reader_set_strict(sudolp_reader *reader, bool strict);

/* Whether files with an extension such as "sdk", in either case, are of a format that is read. */
SUDOLP_API bool sudolp_reader_knows_extension(const char *extension);

/* `*record` belongs to the reader and lasts until the next call. It is NULL at the end. */
SUDOLP_API sudolp_error sudolp_reader_next(sudolp_reader *reader, const sudolp_record **record);

/* A new puzzle from a string that holds exactly one; otherwise SUDOLP_ERROR_INPUT. On failure
 * `message` gets up to `size` bytes on the cause. It may be NULL if `size` is 0. */
SUDOLP_API sudolp_error sudolp_puzzle_parse(const char *text, sudolp_puzzle **puzzle, char *message,
                                            size_t size);

/* Writes a source as the reader sees plain text: decoded, with typographic characters as ASCII and
 * byte 127 for any other, and each line without spaces at its end and ended by '\n'. A line above
 * 1 MiB is SUDOLP_ERROR_INPUT. */
SUDOLP_API sudolp_error sudolp_decode_text(sudolp_read_fn *read, void *source,
                                           sudolp_write_fn *write, void *sink);

/* ---- Writing ---- */

typedef enum sudolp_style {
    SUDOLP_STYLE_LINE,     /* row by row in the alphabet of the puzzle's input, with no newline */
    SUDOLP_STYLE_STANDARD, /* the same in 1-9 then A-Z; above side 35, numbers joined by commas */
    SUDOLP_STYLE_BOXED,    /* lines of text with a frame around each box or region */
    SUDOLP_STYLE_COLORED,  /* the same for a terminal, with the digits that are not clues in blue */
    SUDOLP_STYLE_SVG,      /* a picture of the puzzle, and beside it the grid if that differs */
    SUDOLP_STYLE_CAGES     /* lines of text that frame each cage, with its sum; none if no cages */
} sudolp_style;

/* Writes a grid of the puzzle's side, such as its clues or a solution. The NULL that stands for no
 * solution is refused, and so is a digit above the side. */
SUDOLP_API sudolp_error sudolp_write_grid(const sudolp_puzzle *puzzle, const uint8_t *grid,
                                          sudolp_style style, sudolp_write_fn *write,
                                          void *context);

/* Writes the box shape, regions, named rules and clues as lines of the text form that
 * docs/variants.md defines. Pencil marks are left out. */
SUDOLP_API sudolp_error sudolp_write_puzzle(const sudolp_puzzle *puzzle, sudolp_write_fn *write,
                                            void *context);

/* Writes all of that but the clues, on one line with no newline. It writes nothing for a puzzle
 * with no rules, regions or cages whose boxes are the default; a Latin square's never are. */
SUDOLP_API sudolp_error sudolp_write_variant(const sudolp_puzzle *puzzle, sudolp_write_fn *write,
                                             void *context);

/* Writes a link that opens the puzzle in SudokuPad, with no newline. `title`, in UTF-8, may be
 * NULL, and so may `solution`, against which the site checks a player. A puzzle that no link can
 * hold gives SUDOLP_ERROR_ARGUMENT, with the cause in `message`, which has `size` bytes. */
SUDOLP_API sudolp_error sudolp_write_link(const sudolp_puzzle *puzzle, const char *title,
                                          const uint8_t *solution, sudolp_write_fn *write,
                                          void *context, char *message, size_t size);

/* Writes an LP point, side weights for each cell, as the reports' decimal grid and a list of the
 * fractional cells. */
SUDOLP_API sudolp_error sudolp_write_point(const sudolp_puzzle *puzzle, const double *point,
                                           sudolp_write_fn *write, void *context);

/* ---- Solving ---- */

/* Holds the options, the last result, and a workspace that is reused from puzzle to puzzle. */
typedef struct sudolp_solver sudolp_solver;

typedef enum sudolp_status {
    SUDOLP_UNIQUE,     /* one solution, and proven to be the only one */
    SUDOLP_SOLVED,     /* a solution; nothing is claimed about others */
    SUDOLP_MULTIPLE,   /* at least two solutions */
    SUDOLP_UNSOLVABLE, /* proven to have none */
    SUDOLP_UNDECIDED   /* a limit was reached; a solution may have been found all the same */
} sudolp_status;

/* How the puzzle is stated as an LP. Ax = b stands for the rules and the clues. */
typedef enum sudolp_model {
    SUDOLP_MODEL_L1,       /* min |x|, with Ax = b and 0 <= x <= 1 all as inequality rows */
    SUDOLP_MODEL_BOX,      /* min |x|, Ax = b, 0 <= x <= 1 */
    SUDOLP_MODEL_RESIDUAL, /* min |Ax - b|, 0 <= x <= 1 */
    SUDOLP_MODEL_FREE      /* min |x|, Ax = b */
} sudolp_model;

/* What sudolp_solve does with a fractional point. The first and the last settle uniqueness. */
typedef enum sudolp_feedback {
    SUDOLP_FEEDBACK_SEARCH,   /* guess, re-solve and backtrack, with probing and learning */
    SUDOLP_FEEDBACK_RANDOM,   /* fix four random fractional cells, with no memory, and repeat */
    SUDOLP_FEEDBACK_REWEIGHT, /* iteratively reweighted L1 */
    SUDOLP_FEEDBACK_NONE,     /* nothing: the result is SUDOLP_UNDECIDED */
    SUDOLP_FEEDBACK_GUESS     /* guess, re-solve and backtrack, with nothing added */
} sudolp_feedback;

typedef enum sudolp_option {
    SUDOLP_OPTION_FIRST,       /* 1 stops at the first solution. Default 0 */
    SUDOLP_OPTION_PRESOLVE,    /* 0 hands the simplex the model as formulated. Default 1 */
    SUDOLP_OPTION_MAX_GUESSES, /* for one puzzle. Default UINT64_MAX */
    SUDOLP_OPTION_MAX_MEMORY,  /* bytes of workspace, at least 1. Default 1 GiB */
    SUDOLP_OPTION_MODEL,       /* a sudolp_model. Default SUDOLP_MODEL_L1 */
    SUDOLP_OPTION_FEEDBACK,    /* a sudolp_feedback. Default SUDOLP_FEEDBACK_SEARCH */
    SUDOLP_OPTION_SEED,        /* for the random and reweight feedback. Default 1. Once set, it
                                * also picks the first vertex of the none and guess feedback */
    SUDOLP_OPTION_MAX_ROUNDS,  /* re-solves of the random and reweight feedback. Default 10000 */
    SUDOLP_OPTION_TRACE        /* 1 makes sudolp_explain tell each pivot. Default 0 */
} sudolp_option;

typedef enum sudolp_statistic {
    SUDOLP_STAT_SOLUTIONS, /* found; a solve looks for two at most */
    SUDOLP_STAT_LP_SOLVES, /* 0 where presolve alone gave the answer */
    SUDOLP_STAT_PIVOTS,
    SUDOLP_STAT_GUESSES,
    SUDOLP_STAT_LP_CLOSED /* re-solves that were infeasible, and so closed a branch */
} sudolp_statistic;

/* Is shown each solution that sudolp_count finds. Returning false ends the count. */
typedef bool sudolp_solution_fn(void *context, const uint8_t *grid);

SUDOLP_API sudolp_error sudolp_solver_new(sudolp_solver **solver);
SUDOLP_API void sudolp_solver_free(sudolp_solver *solver);
SUDOLP_API sudolp_error sudolp_solver_set(sudolp_solver *solver, sudolp_option option,
                                          uint64_t value);

/* For time limits and cancelling. A solve that is stopped is SUDOLP_UNDECIDED. */
SUDOLP_API void sudolp_solver_set_stop(sudolp_solver *solver, sudolp_stop_fn *stop, void *context);

/* Solves, and settles whether the solution is unique. */
SUDOLP_API sudolp_error sudolp_solve(sudolp_solver *solver, const sudolp_puzzle *puzzle,
                                     sudolp_status *status);

/* Counts solutions up to `limit`, at least 1, into SUDOLP_STAT_SOLUTIONS. The count is exact if it
 * is below the limit, `visit` let it run and the status is not SUDOLP_UNDECIDED. `visit` may be
 * NULL. */
SUDOLP_API sudolp_error sudolp_count(sudolp_solver *solver, const sudolp_puzzle *puzzle,
                                     uint64_t limit, sudolp_solution_fn *visit, void *context,
                                     sudolp_status *status);

/* The digits that each cell has in some solution: `masks` gets one for each cell, with bit d - 1
 * for digit d. On SUDOLP_UNDECIDED they hold only the digits found so far. It takes many solves;
 * the guess limit and the statistics are for them all, and the other results are the first's. */
SUDOLP_API sudolp_error sudolp_candidates(sudolp_solver *solver, const sudolp_puzzle *puzzle,
                                          uint64_t *masks, sudolp_status *status);

/* The results below belong to the solver and last until its next solve. */

/* The first (`which` 0) or second (1) solution found, as a grid, or NULL. */
SUDOLP_API const uint8_t *sudolp_solver_solution(const sudolp_solver *solver, size_t which);

/* The first LP's point, where the random, reweight or none feedback ended undecided; else NULL.
 * Item cell * side + digit - 1 is the weight of that digit in that cell. */
SUDOLP_API const double *sudolp_solver_point(const sudolp_solver *solver);

/* One line on the result, or "": the clues that clash, a cell where two solutions differ, or the
 * limit that was reached. With no solution or several, an assumed box shape and the reader's notes
 * on the puzzle follow, each after a semicolon. */
SUDOLP_API const char *sudolp_solver_message(const sudolp_solver *solver);

SUDOLP_API uint64_t sudolp_solver_statistic(const sudolp_solver *solver,
                                            sudolp_statistic statistic);

/* "unique", "solved", "multiple", "unsolvable" or "undecided". */
SUDOLP_API const char *sudolp_status_name(sudolp_status status);

/* ---- Showing the work ----
 *
 * Each of these keeps to the solver's limits, and replaces its last result. */

/* What a puzzle needs. The first two are type I: the LP has exactly one feasible point. */
typedef enum sudolp_level {
    SUDOLP_LEVEL_NONE,     /* it has no solution, or a limit was reached */
    SUDOLP_LEVEL_PRESOLVE, /* presolve alone */
    SUDOLP_LEVEL_LP,       /* the LP alone */
    SUDOLP_LEVEL_GUESS     /* type II: the LP has more points than one */
} sudolp_level;

/* Solves by the search with presolve, settles uniqueness, and rates. SUDOLP_STAT_GUESSES then
 * counts the guesses up to the first solution; probing can leave that at 0 in a type II puzzle. */
SUDOLP_API sudolp_error sudolp_rate(sudolp_solver *solver, const sudolp_puzzle *puzzle,
                                    sudolp_status *status, sudolp_level *level);

/* The levels in a player's words, with the first one split in two. */
typedef enum sudolp_difficulty {
    SUDOLP_DIFFICULTY_NONE,   /* not rated, or not unique */
    SUDOLP_DIFFICULTY_EASY,   /* naked and hidden singles */
    SUDOLP_DIFFICULTY_MEDIUM, /* the rest of presolve */
    SUDOLP_DIFFICULTY_HARD,   /* the LP */
    SUDOLP_DIFFICULTY_EXPERT  /* guesses */
} sudolp_difficulty;

/* Of the puzzle that the solver's last call rated or generated. */
SUDOLP_API sudolp_difficulty sudolp_solver_difficulty(const sudolp_solver *solver);

/* The easiest empty cell and its digit, with the reason as the solver's message. `*digit` is 0
 * unless the solution is unique and a cell is empty. */
SUDOLP_API sudolp_error sudolp_hint(sudolp_solver *solver, const sudolp_puzzle *puzzle,
                                    sudolp_status *status, size_t *cell, size_t *digit);

/* The same. With a hint, it also writes the sums of rows behind it as a JSON array. */
SUDOLP_API sudolp_error sudolp_hint_steps(sudolp_solver *solver, const sudolp_puzzle *puzzle,
                                          sudolp_write_fn *write, void *context,
                                          sudolp_status *status, size_t *cell, size_t *digit);

/* For a puzzle with no solution, writes a line or two on which clue may be mistyped. Its effort is
 * small and counted; what that does not settle is left unsaid. The solver only lends its limits. */
SUDOLP_API sudolp_error sudolp_suggest_typo(const sudolp_solver *solver,
                                            const sudolp_puzzle *puzzle, sudolp_write_fn *write,
                                            void *context);

typedef enum sudolp_explanation {
    SUDOLP_EXPLAIN_BRIEF,
    SUDOLP_EXPLAIN_VERBOSE,
    SUDOLP_EXPLAIN_JSON, /* one object, whole, on one line with no newline */
    SUDOLP_EXPLAIN_SVG,  /* the puzzle, the first LP's point and the solution */
    SUDOLP_EXPLAIN_HTML  /* a self-contained page that steps through the solve */
} sudolp_explanation;

/* Does what sudolp_solve does, and tells it. Every form but the picture then gives a diagnosis: for
 * an unsolvable puzzle the clues that conflict, and for one with several solutions the clues that
 * would leave one. That takes more solves, within the same limits; the results stay the first's. */
SUDOLP_API sudolp_error sudolp_explain(sudolp_solver *solver, const sudolp_puzzle *puzzle,
                                       sudolp_explanation form, sudolp_write_fn *write,
                                       void *context, sudolp_status *status);

typedef enum sudolp_model_format {
    SUDOLP_EXPORT_MPS,
    SUDOLP_EXPORT_LP,
    SUDOLP_EXPORT_MTX, /* the constraint matrix, in Matrix Market form */
    SUDOLP_EXPORT_SVG  /* a picture of its nonzeros */
} sudolp_model_format;

/* Writes the chosen model as formulated, without presolve. In MPS and LP, `integer` marks x and the
 * rules' variables as binary. A model over the memory limit is SUDOLP_ERROR_MEMORY, and one that
 * the stop callback cuts short is SUDOLP_ERROR_STOPPED. */
SUDOLP_API sudolp_error sudolp_export(sudolp_solver *solver, const sudolp_puzzle *puzzle,
                                      sudolp_model_format format, bool integer,
                                      sudolp_write_fn *write, void *context);

/* The same for the LP that presolve hands to the simplex, and `status` is SUDOLP_UNDECIDED. Where
 * presolve leaves no LP, nothing is written and `status` is SUDOLP_UNIQUE or SUDOLP_UNSOLVABLE. */
SUDOLP_API sudolp_error sudolp_export_presolved(sudolp_solver *solver, const sudolp_puzzle *puzzle,
                                                sudolp_model_format format, bool integer,
                                                sudolp_write_fn *write, void *context,
                                                sudolp_status *status);

/* ---- Generating ---- */

/* What leaves the pattern of clues unchanged. */
typedef enum sudolp_symmetry {
    SUDOLP_SYMMETRY_NONE,
    SUDOLP_SYMMETRY_ROTATE180,
    SUDOLP_SYMMETRY_ROTATE90,
    SUDOLP_SYMMETRY_MIRROR,  /* left to right */
    SUDOLP_SYMMETRY_FLIP,    /* top to bottom */
    SUDOLP_SYMMETRY_DIAGONAL /* rows to columns */
} sudolp_symmetry;

/* Replaces the clues and pencil marks of `puzzle` by new clues under its rules. They have one
 * solution, and none can go, with its images, without admitting another. Each `number` of a `seed`
 * gives its own puzzle, the same on every platform and in every release.
 *
 * On SUDOLP_UNIQUE the results are those of sudolp_rate. Otherwise the puzzle is left blank: no
 * grid keeps its rules (SUDOLP_UNSOLVABLE), or a limit was reached. */
SUDOLP_API sudolp_error sudolp_generate(sudolp_solver *solver, sudolp_puzzle *puzzle, uint64_t seed,
                                        uint64_t number, sudolp_symmetry symmetry,
                                        sudolp_status *status, sudolp_level *level);

/* The same, but a clue also stays if the puzzle would be harder than `hardest` without it. The
 * result may be easier than that. With SUDOLP_DIFFICULTY_EXPERT this is sudolp_generate. */
SUDOLP_API sudolp_error sudolp_generate_up_to(sudolp_solver *solver, sudolp_puzzle *puzzle,
                                              uint64_t seed, uint64_t number,
                                              sudolp_symmetry symmetry, sudolp_difficulty hardest,
                                              sudolp_status *status, sudolp_level *level);

#define SUDOLP_MAX_SHEET 600

/* An SVG sheet to print: from 1 to SUDOLP_MAX_SHEET puzzles, numbered, six to an A4 page. */
SUDOLP_API sudolp_error sudolp_write_sheet(size_t count, const sudolp_puzzle *const *puzzles,
                                           sudolp_write_fn *write, void *context);

/* ---- Printing ---- */

/* Puzzles and their answers, to be printed in the order in which they were added. */
typedef struct sudolp_booklet sudolp_booklet;

typedef enum sudolp_paper {
    SUDOLP_PAPER_A4,
    SUDOLP_PAPER_LETTER
} sudolp_paper;

SUDOLP_API sudolp_error sudolp_booklet_new(sudolp_booklet **booklet);
SUDOLP_API void sudolp_booklet_free(sudolp_booklet *booklet);

/* Copies its arguments, any of which but the booklet may be NULL; an answer needs its puzzle.
 * `title` and `remark` are plain UTF-8, shown with the number over both puzzle and answer. */
SUDOLP_API sudolp_error sudolp_booklet_add(sudolp_booklet *booklet, const sudolp_puzzle *puzzle,
                                           const uint8_t *answer, const char *title,
                                           const char *remark);

/* A self-contained HTML file: pages of puzzles and then, if any has one, pages of answers. */
SUDOLP_API sudolp_error sudolp_write_booklet(const sudolp_booklet *booklet, sudolp_paper paper,
                                             sudolp_write_fn *write, void *context);

/* ---- Proofs ---- */

/* Solves by the search with presolve. If the status is SUDOLP_UNIQUE or SUDOLP_UNSOLVABLE, writes a
 * VIPR certificate of it; otherwise writes nothing. The certificate is built in memory, and may
 * take as much again as SUDOLP_OPTION_MAX_MEMORY. A stop while it is being written is
 * SUDOLP_ERROR_STOPPED. */
SUDOLP_API sudolp_error sudolp_prove(sudolp_solver *solver, const sudolp_puzzle *puzzle,
                                     sudolp_write_fn *write, void *context, sudolp_status *status);

typedef enum sudolp_verdict {
    SUDOLP_VERDICT_UNIQUE,     /* it proves that the puzzle has exactly one solution */
    SUDOLP_VERDICT_UNSOLVABLE, /* it proves that the puzzle has none */
    SUDOLP_VERDICT_REJECTED,   /* it is wrong, is for another puzzle, or needs more than 64 bits */
    SUDOLP_VERDICT_MALFORMED   /* it is not a whole VIPR file */
} sudolp_verdict;

/* Checks a certificate in exact arithmetic, with no code of the solver: docs/proofs.md has the
 * format. On SUDOLP_VERDICT_UNIQUE, `solution` gets the grid unless it is NULL. Where nothing is
 * proven, `message` gets up to `size` bytes on the line and the cause. It may be NULL if `size` is
 * 0. After an error the verdict is SUDOLP_VERDICT_REJECTED. */
SUDOLP_API sudolp_error sudolp_verify(const sudolp_puzzle *puzzle, sudolp_read_fn *read,
                                      void *context, sudolp_verdict *verdict, uint8_t *solution,
                                      char *message, size_t size);

#ifdef __cplusplus
}
#endif
#endif
