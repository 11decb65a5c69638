/* The tables of commands and options. */
#include "options.h"

#include "job.h"

const Command *const COMMANDS[] = {&SOLVE, &CHECK, &COUNT,    &CONVERT, &EXPLAIN, &RATE, &EXPORT,
                                   &HINT,  &PLAY,  &GENERATE, &PROVE,   &VERIFY,  NULL};

const char FORMATS[] = "auto|grid|line|json|csv|svg|mps|lp|mtx";

#define FIELD(name) offsetof(Settings, name)

const Option OPTIONS[] = {
    {"--format", FORMATS, "auto", "auto is grid for one puzzle, line for several, mps for export",
     FIELD(format), VALUE_CHOICE, FOR_ALL},
    {"--color", "auto|always|never", "auto", "blue filled digits; auto obeys NO_COLOR",
     FIELD(color), VALUE_CHOICE, FOR_ALL},
    {"--box", "RxC", NULL, "boxes of R rows and C columns, such as 3x2", FIELD(box), VALUE_BOX,
     FOR_ALL},
    {"--size", "N", NULL, "the side of a new grid, or where the input leaves it open", FIELD(side),
     VALUE_SIDE, FOR_ALL},
    {"--alphabet", "NAME", NULL, "1-G, 0-F, A-P, numbers, or the symbols in order", FIELD(alphabet),
     VALUE_ALPHABET, FOR_ALL},
    {"--rules", "LIST", NULL, "any of diagonal,windoku,anti-knight,anti-king", FIELD(rules),
     VALUE_RULES, FOR_ALL},
    {"--first", NULL, NULL, "stop at the first solution", FIELD(first), VALUE_NONE, FOR_FEEDBACK},
    {"--feedback", "search|random|reweight|none", "search", "what happens to a fractional point",
     FIELD(feedback), VALUE_CHOICE, FOR_FEEDBACK},
    {"--seed", "N", NULL, "for new puzzles (default fresh) or the feedback (default 1)",
     FIELD(seed), VALUE_NUMBER, FOR_FEEDBACK | FOR_DEALERS},
    {"--max-rounds", "N", "10000", "re-solves of random or reweight", FIELD(max_rounds),
     VALUE_NUMBER, FOR_FEEDBACK},
    {"--model", "l1|box|residual|free", "l1", "how the puzzle is stated as an LP", FIELD(model),
     VALUE_CHOICE, FOR_METHOD | FOR_EXPORT},
    {"--no-presolve", NULL, NULL, "give the simplex the model as formulated", FIELD(no_presolve),
     VALUE_NONE, FOR_METHOD},
    {"--max-guesses", "N", NULL, "give up on a puzzle after N guesses", FIELD(max_guesses),
     VALUE_NUMBER, FOR_SOLVERS},
    {"--time-limit", "SECONDS", NULL, "give up on a puzzle after this long", FIELD(time_limit),
     VALUE_SECONDS, FOR_SOLVERS},
    {"--max-memory", "SIZE", "1G", "limit the workspace, in bytes or K, M, G", FIELD(max_memory),
     VALUE_BYTES, FOR_SOLVERS | FOR_EXPORT},
    {"--limit", "N", "10000", "stop counting at N solutions", FIELD(limit), VALUE_POSITIVE,
     FOR_COUNT},
    {"--all", NULL, NULL, "print each solution before the count", FIELD(all), VALUE_NONE,
     FOR_COUNT},
    {"--junit", "FILE", NULL, "also write a JUnit XML report", FIELD(junit), VALUE_PATH, FOR_CHECK},
    {"--verbose", NULL, NULL, "tell the whole solve", FIELD(verbose), VALUE_NONE, FOR_EXPLAIN},
    {"--integer", NULL, NULL, "mark x as binary, in mps and lp", FIELD(integer), VALUE_NONE,
     FOR_EXPORT},
    {"--count", "N", "1", "make N puzzles", FIELD(count), VALUE_POSITIVE, FOR_GENERATE},
    {"--symmetry", "none|rotate180|rotate90|mirror|flip|diagonal", "none",
     "of a new puzzle's clues", FIELD(symmetry), VALUE_CHOICE, FOR_DEALERS},
    {"--level", "any|presolve|lp|guess", "any", "what a new puzzle needs, as rate says it",
     FIELD(level), VALUE_CHOICE, FOR_DEALERS},
    {"--output", "FILE", NULL, "or -o: write the results to FILE, whole or not at all",
     FIELD(output), VALUE_PATH, FOR_BATCHES},
    {"--output-dir", "DIR", NULL, "mirror the inputs in DIR as .solution or .vipr files",
     FIELD(output_dir), VALUE_PATH, FOR_SOLVE | FOR_PROVE},
    {"--jobs", "N", NULL, "or -j: work on N puzzles at once (default all cores)", FIELD(jobs),
     VALUE_POSITIVE, FOR_BATCHES},
    {"--stats", NULL, NULL, "print totals and the time to standard error", FIELD(stats), VALUE_NONE,
     FOR_BATCHES},
    {"--help", NULL, NULL, "print this help", FIELD(help), VALUE_NONE, FOR_ALL},
    {"--version", NULL, NULL, "print the version", FIELD(version), VALUE_NONE, FOR_ALL},
    {NULL, NULL, NULL, NULL, 0, VALUE_NONE, 0}};
