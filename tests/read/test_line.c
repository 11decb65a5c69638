/* A puzzle on one line, and what may stand beside it. */
#include "support/reading.h"

#include <stdio.h>
#include <string.h>

#define PUZZLE "1.34.67.9.5.7..1.37..1.3.5.2.4..7.9..6.8.1..48..2.4.6.3.5..8.1..7.9.2..59..3.5.7."
#define SOLVED "123456789456789123789123456234567891567891234891234567345678912678912345912345678"
#define LABELS "AAABCABBCCDBCDDD"

enum {
    ROOM = 2048
};

/* How the cells of a 9x9 are written: the blank, and what parts groups of how many. */
typedef struct {
    char blank;
    const char *gap;
    size_t group;
} Spelling;

static const Spelling SPELLINGS[] = {{'.', "", 1},  {'0', "", 1},  {'#', "", 1},  {'*', "", 1},
                                     {'.', "/", 9}, {'#', "/", 9}, {'.', " ", 9}, {'0', " ", 1},
                                     {'0', ",", 1}, {'.', ", ", 1}};

static void spell(char text[ROOM], Spelling spelling, size_t cells) {
    size_t size = 0;
    for (size_t k = 0; k < cells; ++k) {
        const char cell = PUZZLE[k % strlen(PUZZLE)];
        size += (size_t)snprintf(text + size, ROOM - size, "%s%c",
                                 k > 0 && k % spelling.group == 0 ? spelling.gap : "",
                                 cell == '.' ? spelling.blank : cell);
    }
}

static void reads_each_spelling_among_each_kind_of_remark(void **state) {
    static const char *const cases[][3] = {
        {"", "", ""},
        {"12 ", "", "<12>"},
        {"#12 ", "", "<12>"},
        {"Puzzle 1: ", "", "<Puzzle 1>"},
        {"", " easy", ""},
        {"", " 3.4", ""},
        {"", ":0", ""},
        {"", " # Golden Nugget", "<Golden Nugget>"},
        {"", "," SOLVED, "=" SOLVED},
        {"", ":1:" SOLVED, "=" SOLVED},
    };
    (void)state;
    for (size_t k = 0; k < sizeof cases / sizeof *cases; ++k)
        for (size_t way = 0; way < sizeof SPELLINGS / sizeof *SPELLINGS; ++way) {
            char cells[ROOM], text[2 * ROOM], wanted[ROOM];
            spell(cells, SPELLINGS[way], 81);
            (void)snprintf(text, sizeof text, "%s%s%s\n", cases[k][0], cells, cases[k][1]);
            (void)snprintf(wanted, sizeof wanted, "1:" PUZZLE "%s ", cases[k][2]);
            expect_read(text, wanted);
        }
}

static void reports_a_wrong_length_in_its_place(void **state) {
    static const size_t lengths[] = {70, 79, 80, 82, 83};
    (void)state;
    for (size_t k = 0; k < sizeof lengths / sizeof *lengths; ++k)
        for (size_t way = 0; way < sizeof SPELLINGS / sizeof *SPELLINGS; ++way) {
            char cells[ROOM], text[2 * ROOM], wanted[ROOM];
            spell(cells, SPELLINGS[way], lengths[k]);
            (void)snprintf(text, sizeof text, PUZZLE "\n%s\n" PUZZLE, cells);
            (void)snprintf(wanted, sizeof wanted,
                           "1:" PUZZLE " 2:the line has %zu cells~ 3:" PUZZLE " ", lengths[k]);
            expect_read(text, wanted);
            (void)snprintf(text, sizeof text, "%s:" SOLVED, cells);
            expect_read(text, "1:the ~ ");
        }
}

static void reads_small_puzzles_and_their_parts(void **state) {
    (void)state;
    expect_read("a: ..4./1.../...3/.1..", "1:" SMALL "<a> ");
    expect_read("##4#1######3#1##", "1:" SMALL " ");
    expect_read(SMALL "," SMALL_SOLVED, "1:" SMALL "=" SMALL_SOLVED " ");
    expect_read("123....3........ " LABELS, "1:123....3........{regions: 1112312233423444~} ");
    expect_read(".23..23....41...1......4.23..23..2.4.2..1.....3...341....2.....4",
                "1:..4114...213.124 ");
}

/* As qqwing prints them. On a pipe the line is not waited for, so the input comes in one piece. */
static void joins_a_solution_on_the_next_line(void **state) {
    Trickle input = {PUZZLE "\n" SOLVED "\n" PUZZLE "\n\n" SOLVED "\n" SOLVED "\n", ROOM, false};
    static const uint64_t lines[] = {1, 3, 5, 6};
    sudolp_reader *reader = NULL;
    const sudolp_record *record = NULL;
    (void)state;
    assert_ok(sudolp_reader_new(read_trickle, &input, &reader));
    for (size_t k = 0; k < sizeof lines / sizeof *lines; ++k) {
        assert_ok(sudolp_reader_next(reader, &record));
        assert_int_equal(record->line, lines[k]);
        assert_int_equal(record->solution != NULL, k == 0);
    }
    sudolp_reader_free(reader);
}

static void refuses_what_is_open(void **state) {
    (void)state;
    expect_read("\xFF\xFE" SMALL "\r\n", "1:binary data~ "); /* bytes appended to UTF-16 */
    expect_read(PUZZLE " " PUZZLE, "1:the second grid~ ");
    expect_read(PUZZLE " " SOLVED " " SOLVED, "1:the line has more than two grids~ ");
    expect_read("4.3E+80," SOLVED, "1:a spreadsheet has rounded~ ");
    expect_read(PUZZLE " rules: diagonal", "1:rules, regions and cages must start the line~ ");
    expect_read(PUZZLE " windoku", "1:" PUZZLE "~[line 1: 'windoku' names a rule~] ");
    expect_read("# " PUZZLE "\n#" PUZZLE "\n" PUZZLE, "3:" PUZZLE " ");
}

static void notices_slips_in_statements(void **state) {
    (void)state;
    expect_read("region: " LABELS "\nclues: " SMALL, "1:unknown statement 'region'~ ");
    expect_read("region:\n1112\n3122\n3342\n3444\nclues:\n" SMALL_ROWS, "1:unknown statement~ ");
    expect_read("Region: Central Europe and Asia\n" SMALL_ROWS, "2:" SMALL "<Region~> ");
    expect_read("rules: diagonal\nclues:\nclues:\n" SMALL_ROWS, "4:" SMALL "{rules: diagonal}~ ");
    expect_read("rules: diagonal\n1 2 3 4 5\ncage: 5 r1c1 r1c2\nclues:\n" SMALL_ROWS,
                "2:~ 5:" SMALL "~[line 1: what is stated here~] ");
}

static void notes_a_solution_that_a_fault_parts_from_its_puzzle(void **state) {
    (void)state;
    expect_read(SMALL_ROWS "\nSolution:\n2341\n143\n4213\n3124\n",
                "1:" SMALL "[line 8: what is titled as the solution~] 8:row~ ");
    expect_read("..4.\n1..\n...3\n.1..\n\nSolution:\n2341\n1432\n4213\n3124\n",
                "2:row~ 7:" SMALL_SOLVED "~[line 7: the solution of a faulty puzzle~] ");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reads_each_spelling_among_each_kind_of_remark),
        cmocka_unit_test(reports_a_wrong_length_in_its_place),
        cmocka_unit_test(reads_small_puzzles_and_their_parts),
        cmocka_unit_test(joins_a_solution_on_the_next_line),
        cmocka_unit_test(refuses_what_is_open),
        cmocka_unit_test(notices_slips_in_statements),
        cmocka_unit_test(notes_a_solution_that_a_fault_parts_from_its_puzzle),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
