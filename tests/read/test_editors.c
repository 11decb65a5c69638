#include "support/reading.h"

#define FOUR ".Shape~4x4"
#define EMPTY "................"
#define ISS_LINK "https://sigh.github.io/Interactive-Sudoku-Solver/?q="
#define CELLS                                                                                      \
    "\"cells\":[{\"value\":2,\"given\":true},{\"value\":3},{},{},{},{},{},{},{},{},{},{},{},{},{}" \
    ","                                                                                            \
    "{}]"
#define BOXES "{\"type\":1,\"regions\":[0,0,1,1,0,0,1,1,2,2,3,3,2,2,3,3]}"
#define MAKER_WITH(fields, constraints)                                                            \
    "{\"formatVersion\":\"1.5.0\",\"puzzle\":{" fields CELLS ",\"constraints\":[" constraints "]}" \
    "}"
#define MAKER(constraints) MAKER_WITH("", BOXES "," constraints)
#define GIVEN "1:2..............."

static void expect_all(const char *const cases[][2], size_t count) {
    for (size_t k = 0; k < count; ++k)
        expect_read(cases[k][0], cases[k][1]);
}

#define EXPECT_ALL(cases) expect_all(cases, sizeof(cases) / sizeof *(cases))

static void iss_text_is_read(void **state) {
    static const char *const cases[][2] = {
        {".~R1C3_4~R2C1_1.~R3C4_3.~R4C2_1" FOUR, "1:" SMALL " "},
        {ISS_LINK FOUR ".%7ER1C3_4~R2C1_1~R3C4_3~R4C2_1", "1:" SMALL " "},
        {FOUR "\n.~R1C3_4\n  ~R2C1_1\n.~R3C4_3.~R4C2_1\n", "1:" SMALL " "},
        {FOUR ".AntiKing\n" FOUR ".Diagonal~1",
         "1:" EMPTY "{rules: anti-king} 2:" EMPTY "{rules: diagonal-up}[~join~] "},
        {FOUR ".AntiKing\n\n" FOUR ".Diagonal~1",
         "1:" EMPTY "{rules: anti-king} 3:" EMPTY "{rules: diagonal-up} "},
        {".AntiKing " FOUR, "1:" EMPTY "{rules: anti-king} "},
        {"..X~R1C1~R1C2" FOUR, "1:" EMPTY "{xv: 10 r1c2 r1c1} "},
        {FOUR ".Binary~_~_~R1C1~R1C2", "1:~{relation: 1 2 1 3 1 4 2 1 2 2 r1c1 r1c2} "},
        {FOUR ".Pair~-~_~R1C1~R1C2", "1:~{relation: 1 2 1 3 1 4 2 1 2 2 r1c1 r1c2} "},
        {FOUR ".BinaryX~S~_~R1C1~R2C3~R4C4", "1:~r1c1 r2c3; ~r1c1 r4c4; ~r2c3 r4c4} "},
        {FOUR ".GreaterThan~R1C1~R1C2~R2C1", "1:~{thermo: r1c2 r1c1; thermo: r2c1 r1c1} "},
        {FOUR ".StrictKropki.StrictXV", "1:~{rules: nonconsecutive, negative-ratio, negative-xv} "},
        {FOUR ".AntiConsecutive.BlackDot~R1C1~R1C2", "1:~nonconsecutive~whisper: 2 r1c2 r1c1} "},
        {FOUR ".Pair~CB~_a~R1C1~R1C2~~R2C1~R2C2",
         "1:~{relation: 1 2 2 3 r1c1 r1c2; relation: 1 2 2 3 r2c1 r2c2} "},
        {FOUR ".PairX~S~_~R1C1~R2C3~R4C4", "1:~r1c1 r2c3; ~r1c1 r4c4; ~r2c3 r4c4} "},
        {FOUR ".PillArrow~2~R1C2~R1C1~R2C1", "1:~{arrow: 2 r1c1 r1c2 r2c1} "},
        {FOUR ".XSum~C2~~7", "1:~{x-sum: 7 r4c2~r1c2} "},
        {FOUR ".LittleKiller~5~R4C3", "1:~{little-killer: 5 r4c3~r3c4} "},
        {FOUR ".Cage~3~R1C1~R1C2.Cage~4~R1C1~R2C1", "1:~distinct: r1c1 r2c1; sum: 4 r1c1 r2c1} "},
        {FOUR ".Jigsaw~0001011122232333", "1:~{distinct: r1c1~} "},
        {".NoBoxes" FOUR ".Jigsaw~0001011122232333", "1:~{regions: ~} "},
    };
    (void)state;
    EXPECT_ALL(cases);
}

static void iss_faults_are_named(void **state) {
    static const char *const cases[][2] = {
        {".GlobalEntropy", "1:ISS's constraint 'GlobalEntropy' is not supported "},
        {FOUR "\n.AntiKing\n.Lunchbox~3~R1C1~R1C2", "3:~'Lunchbox'~ "},
        {FOUR ".Thermo~R1C1~R5C1", "1:~outside the grid "},
        {FOUR ".Cage~R1C1", "1:~lacks a whole number~ "},
        {".Or.~R1C1_1.~R1C2_1.End", "1:ISS's constraint 'Or' is not supported "},
        {FOUR ".DoubleArrow~R1C1~R1C2", "1:~needs a cell between its ends "},
        {FOUR ".AntiKing~2", "1:~too many arguments "},
        {".Shape~4x4~0-3", "1:~range of digits~ "},
        {".Shape~4x6", "1:~no square~ "},
        {FOUR ".SameValues~2~R1C1~R1C2~R3C3~R3C4", "1:~not supported "},
    };
    (void)state;
    EXPECT_ALL(cases);
}

static void a_pill_of_iss_has_decimal_digits(void **state) {
    sudolp_puzzle *puzzle = NULL;
    (void)state;
    assert_int_equal(
        sudolp_puzzle_parse(".Shape~12x12.PillArrow~2~R1C1~R1C2~R2C3~R3C4", &puzzle, NULL, 0),
        SUDOLP_OK);
    assert_int_equal(sudolp_puzzle_candidates(puzzle)[0], 0xFFF);
    assert_int_equal(sudolp_puzzle_candidates(puzzle)[1], 0x1FF);
    sudolp_puzzle_free(puzzle);
}

static void sudoku_maker_is_read(void **state) {
    static const char *const cases[][2] = {
        {MAKER("{\"type\":13,\"disabled\":true}"), GIVEN " "},
        {MAKER_WITH("", "{\"type\":0}"), GIVEN "{box: 1x4} "},
        {MAKER("{\"type\":300,\"slow\":true,\"thermometers\":[[4,9]]}"),
         GIVEN "{slow-thermo: r2c1 r3c2} "},
        {MAKER("{\"type\":408,\"bulbsWithArrows\":[{\"bulbCells\":[5],\"arrows\":[[5,6,11]]}]}"),
         GIVEN "{arrow: r2c2 r2c3 r3c4} "},
        {MAKER("{\"type\":503,\"clues\":[{\"outerCell\":17,\"value\":2},{\"outerCell\":1}]}"),
         GIVEN "{skyscraper: 2 r2c4~r2c1} "},
        {MAKER("{\"type\":302,\"groups\":[[1,14]]}"), GIVEN "{clone: r1c2 r4c3} "},
        {MAKER("{\"type\":406,\"groups\":[10,20],\"lines\":[[1,2]]}"),
         GIVEN "{relation: 1 2 1 4 2 1 2 3 3 2 3 4 4 1 4 3 r1c2 r1c3} "},
        {MAKER("{\"type\":200,\"clues\":[{\"edge\":4,\"value\":1}],\"negative\":[1]}"),
         GIVEN "{rules: nonconsecutive; difference: r1c1 r2c1} "},
        {MAKER("{\"type\":202,\"clues\":[{\"edge\":1,\"value\":5}],\"negative\":[3]}"),
         GIVEN "{xv: 5 r1c1 r1c2; relation: 1 1 1 3 1 4 2 2 ~} "},
        {MAKER_WITH("\"name\":\"Owl\",\"comment\":\"Digits rise.\",", BOXES),
         GIVEN "<Owl>[~prose and drawings were not read~] "},
        {MAKER("{\"type\":2000,\"lines\":[[{\"x\":1,\"y\":1}]]}"), GIVEN "[~were not read~] "},
        {"https://sudokumaker.app/?puzzle=N4Ig", "1:the link is cut short~ "},
        {MAKER("{\"type\":1000,\"definition\":{\"name\":\"Owls\"}}"), "1:~'Owls' is a script~ "},
        {MAKER("{\"type\":405,\"lines\":[[1,2,3]]}"), "1:~sequence line (type 405) is not~ "},
        {MAKER("{\"type\":77}"), "1:~type '77' is not known "},
        {MAKER("{\"type\":100,\"cells\":[16]}"), "1:~outside the grid "},
        {MAKER_WITH("\"minDigit\":0,", BOXES), "1:~minDigit~ "},
    };
    (void)state;
    EXPECT_ALL(cases);
}

#define THERMO "thermo: r1c1 r1c2; clues: " SMALL

static void names_of_rules_are_accounted_for(void **state) {
    static const char *const cases[][2] = {
        {"Thermo 3\n" THERMO, "2:" SMALL "{thermo: r1c1 r1c2}<Thermo 3> "},
        {"Thermo and arrow\n" THERMO, "2:~[~names a rule that was not applied] "},
        {"# thermo at r3c1\n" THERMO, "2:~[~names a rule that was not applied] "},
        {"Little Killer\nlittle-killer: 5 r1c2 r2c1; clues: " SMALL, "2:~<Little Killer> "},
        {"Minimum: 17\n" SMALL, "2:" SMALL "~ "},
        {"termo: r1c1 r1c2\n" SMALL, "1:unknown statement 'termo'; is 'thermo' meant? "},
        {"slow thermo: r1c1 r1c2\n" SMALL, "1:~is 'slow-thermo' meant? "},
        {"thermo: r1c1\n" SMALL, "1:~has 1 cell, expected at least 2 "},
        {"thermo: r0c1 r0c2\n" SMALL, "1:thermo has 'r0c1'~ "},
        {"sandwich: r1c1..r1c4\n" SMALL, "1:~needs a number before its cells "},
        {"sandwhich: 5 r1\n" SMALL, "1:~is 'sandwich' meant? "},
        {"arrow: A1 B2\n" SMALL, "1:arrow has 'A1'~ "},
        {"x-sum: 5\n" SMALL, "1:x-sum has no cells~ "},
        {"rules: diagonal; thermo:\n" SMALL, "1:thermo has no cells~ "},
        {"{\"puzzle\":\"" SMALL "\",\"nonconsecutive\":true,\"disjointGroups\":true}",
         "1:" SMALL "{rules: disjoint, nonconsecutive} "},
        {"{\"puzzle\":\"" SMALL "\",\"diagonal+\":true}", "1:" SMALL "{rules: diagonal-up} "},
        {"{\"puzzle\":\"" SMALL "\",\"thermos\":[[0,1]]}", "1:~write 'thermo:' and its cells "},
        {"puzzle,zipper\n" SMALL ",r1c1 r1c2\n", "2:~write 'zipper:' and its cells "},
        {"puzzle,rules\n" SMALL ",non-consecutive\n", "2:" SMALL "{rules: nonconsecutive} "},
    };
    (void)state;
    EXPECT_ALL(cases);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(iss_text_is_read),
        cmocka_unit_test(iss_faults_are_named),
        cmocka_unit_test(a_pill_of_iss_has_decimal_digits),
        cmocka_unit_test(sudoku_maker_is_read),
        cmocka_unit_test(names_of_rules_are_accounted_for),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
