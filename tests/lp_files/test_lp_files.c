/* What the readers make of a text, seen through the LP's answer. */
#include "lp_files/decimal.h"
#include "sudolp/lp.h"
#include "support/test.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#define LP(rest) "min\n x\nst\n" rest
#define MPS(rest) "ROWS\n N z\n G r\nCOLUMNS\n x z 1 r 1\n" rest

static sudolp_lp_file *solved(const char *text, sudolp_lp_status expected) {
    sudolp_lp_file *file = NULL;
    sudolp_lp_status status = SUDOLP_LP_LIMIT;
    size_t line = 0;
    if (sudolp_lp_file_read(text, strlen(text), 0, &file) != SUDOLP_OK)
        fail_msg("%s in\n%s", sudolp_lp_file_fault(file, &line), text);
    assert_ok(sudolp_lp_solve(sudolp_lp_file_lp(file), &status));
    assert_int_equal(status, expected);
    return file;
}

static void assert_fixture(const char *path, size_t count, const double *point, double constant) {
    char text[2048] = "";
    FILE *stream = fopen(path, "rb");
    assert_non_null(stream);
    assert_true(fread(text, 1, sizeof text - 1, stream) > 0);
    assert_int_equal(fclose(stream), 0);
    sudolp_lp_file *file = solved(text, SUDOLP_LP_OPTIMAL);
    assert_int_equal(sudolp_lp_file_columns(file), count);
    for (size_t j = 0; j < count; ++j)
        assert_true(fabs(sudolp_lp_point(sudolp_lp_file_lp(file))[j] - point[j]) < 1e-9);
    assert_true(sudolp_lp_file_constant(file) == constant);
    assert_null(sudolp_lp_file_column_name(file, count));
    sudolp_lp_file_free(file);
}

static void every_section_is_applied(void **state) {
    (void)state;
    assert_fixture("tests/fixtures/lp/sections.lp", 9, (double[]){4, -3, -4, 3, -1, 2, 1, 2.5, 0},
                   7);
    assert_fixture("tests/fixtures/lp/sections.mps", 12,
                   (double[]){-2, 5, 5, -1, -6, -7, 8, 1, 1, 9, 2, 3}, 100);
    assert_fixture("tests/fixtures/lp/fixed.mps", 2, (double[]){3, 2.5}, 0);
}

static void each_spelling_puts_x_at_2(void **state) {
    static const char *const texts[] = {
        "\xEF\xBB\xBFmin\r\n x\r\nst\r\n x >= 2\r\nend\r\n",
        "\xEF\xBB\xBFROWS\r\nN z\r\nG r\r\nCOLUMNS\r\nx z 1 r 1\r\nRHS\r\nRHS r 2\r\nENDATA",
        "Minimize obj: x\nSubject To a: x >= 1 b: x > 2\nEnd",
        LP("2 <= x\nend"),
        LP("-x<=-2\n-x+y>=-9\nend"),
        LP("1: x\n>=\n2\nend"),
        LP("empty: >= -1\nconstant: 0 <= 1\nx >= 2\nbin\ngen\nsemi\nsos\nend"),
        LP("end: x - bin >= 0\nst + x >= 2\nbounds\nbin >= 1\nst = 0\nend"),
        LP("x - y[1,2] - ~r_1 -1 ...100 >= 2\nend"),
        "max\n x\nst\nbounds\nx <= 2\n x Free\nend",
        LP("x - 2 inf + infinity >= 0\ninfinity <= 0\nbounds\ninf >= 1\n-inf <= infinity <= "
           "inf\nend"),
        MPS("BOUNDS\n LO x 2\nENDATA"),
        MPS("BOUNDS\n LO a x 2\n LO b x 3\nENDATA"),
        "OBJSENSE MAXIMIZE\n" MPS("BOUNDS\n UP b x 2\nENDATA"),
        "*SENSE:Maximize\n" MPS("BOUNDS\n UP b x 2\nENDATA"),
        "OBJNAME\n w\nROWS\n N z\n N w\nCOLUMNS\n x z 1 w -1\nBOUNDS\n UP b x 2\nENDATA"};
    (void)state;
    for (size_t k = 0; k < LENGTH(texts); ++k) {
        sudolp_lp_file *file = solved(texts[k], SUDOLP_LP_OPTIMAL);
        if (fabs(sudolp_lp_point(sudolp_lp_file_lp(file))[0] - 2) > 1e-9)
            fail_msg("x is not 2 in\n%s", texts[k]);
        sudolp_lp_file_free(file);
    }
}

static void crossed_bounds_are_infeasible(void **state) {
    static const char *const texts[] = {LP("x >= 0\nbounds\n3 <= x <= 2\nend"),
                                        LP("x: 3 <= x <= 2\nend"),
                                        MPS("BOUNDS\n UP b x -1\n LO b x 0\nENDATA")};
    (void)state;
    for (size_t k = 0; k < LENGTH(texts); ++k) {
        sudolp_lp_file *file = solved(texts[k], SUDOLP_LP_INFEASIBLE);
        assert_string_equal(sudolp_lp_file_row_name(file, 1), "x.upper");
        assert_true(sudolp_lp_multipliers(sudolp_lp_file_lp(file))[1] < 0);
        sudolp_lp_file_free(file);
    }
}

static void faults_have_a_line_and_a_cause(void **state) {
    static const struct {
        const char *text;
        size_t line;
        const char *cause;
    } cases[] = {{"", 1, "expected Minimize or Maximize"},
                 {"max: 3x;", 1, "lp_solve"},
                 {"min\n x + [ x ^ 2 ] / 2\nend", 2, "quadratic"},
                 {LP("x * y >= 1\nend"), 4, "quadratic"},
                 {LP("b = 1 -> x >= 1\nend"), 4, "indicator"},
                 {LP("sos\n s: S1:: x:1\nend"), 5, "special ordered"},
                 {LP("semi-continuous\n x\nend"), 5, "semi-continuous"},
                 {LP("x >= 2 y\n + z >= 1\nend"), 4, "the line to end"},
                 {LP("x >= y\nend"), 4, "expected a number, not 'y'"},
                 {LP("a: x + y\nb: x >= 1\nend"), 4, "<=, >= or ="},
                 {LP("1,5 x >= 1\nend"), 4, "not ','"},
                 {LP("x\xE2\x88\x92y >= 1\nend"), 4, "not '\xE2\x88\x92'"},
                 {LP("1 <= x >= 2\nend"), 4, "a range"},
                 {LP("1e999 x >= 1\nend"), 4, "infinite"},
                 {LP("x >= inf\nend"), 4, "wrong infinity"},
                 {LP("x >= 1\n"), 4, "expected End"},
                 {LP("end\nx >= 1"), 5, "nothing after End"},
                 {MPS(""), 5, "without ENDATA"},
                 {MPS(" x r 2\nENDATA"), 5, "this row again"},
                 {MPS(" y s 2\nENDATA"), 6, "'s' is not declared"},
                 {MPS(" y r nan\nENDATA"), 6, "'nan' is not a number"},
                 {MPS("RHS\n b r 1,5\nENDATA"), 7, "'1,5' is not a number"},
                 {MPS("RHS\n b r 1 r 2\nENDATA"), 7, "twice"},
                 {MPS("BOUND\nENDATA"), 6, "not a section"},
                 {MPS("BOUNDS\n UP b y 1\nENDATA"), 7, "'y' is not in COLUMNS"},
                 {MPS("BOUNDS\n SC b x 1\nENDATA"), 7, "semi-continuous"},
                 {MPS("SOS\n S1 SOS s 1\nENDATA"), 7, "special ordered"},
                 {MPS("ENDATA\nQUADOBJ\n x x 1"), 7, "quadratic"},
                 {"ROWS\n N  A B\n L  A B\n", 3, "'A B' is declared twice"}};
    (void)state;
    for (size_t k = 0; k < LENGTH(cases); ++k) {
        sudolp_lp_file *file = NULL;
        size_t line = 0;
        assert_int_equal(sudolp_lp_file_read(cases[k].text, strlen(cases[k].text), 0, &file),
                         SUDOLP_ERROR_INPUT);
        assert_mentions(sudolp_lp_file_fault(file, &line), cases[k].cause);
        assert_int_equal(line, cases[k].line);
        assert_null(sudolp_lp_file_lp(file));
        sudolp_lp_file_free(file);
    }
}

static void what_may_not_be_meant_gets_a_note(void **state) {
    static const char *const cases[][2] = {{LP("x/2 >= 1\nend"), "'x/2'"},
                                           {LP("2(x + y) >= 1\nend"), "'(x'"},
                                           {LP("x,y >= 1\nend"), "'x,y'"},
                                           {LP("x!=1\nend"), "'x!'"},
                                           {LP("x\xC2\xB2 >= 4\nend"), "one variable"},
                                           {LP("2\xC3\x97x >= 4\nend"), "one variable"},
                                           {LP("Bounds:\nx >= -1\nend"), "names a row"}};
    size_t line = 0;
    (void)state;
    for (size_t k = 0; k < LENGTH(cases); ++k) {
        sudolp_lp_file *file = solved(cases[k][0], SUDOLP_LP_OPTIMAL);
        assert_mentions(sudolp_lp_file_note(file, 0, &line), cases[k][1]);
        assert_int_equal(line, 4);
        sudolp_lp_file_free(file);
    }
    sudolp_lp_file *file = solved(LP("bound: y(1,a/b) + z[1,2] >= 1\nend"), SUDOLP_LP_OPTIMAL);
    assert_null(sudolp_lp_file_note(file, 0, &line));
    sudolp_lp_file_free(file);
}

static void printed_numbers_come_back_exactly(void **state) {
    Random random = {1};
    (void)state;
    for (int turn = 0; turn < 5000; ++turn) {
        const double number = ldexp(draw(&random, 1, 1 << 30) / 7.0, draw(&random, -200, 200));
        char text[400];
        double value = 0;
        (void)snprintf(text, sizeof text, turn % 2 == 0 ? "%.17g" : "%.120f", number);
        assert_int_equal(slp_scan_decimal((Span){text, strlen(text)}, "e", &value), strlen(text));
        assert_true(value == number);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_section_is_applied),
        cmocka_unit_test(each_spelling_puts_x_at_2),
        cmocka_unit_test(crossed_bounds_are_infeasible),
        cmocka_unit_test(faults_have_a_line_and_a_cause),
        cmocka_unit_test(what_may_not_be_meant_gets_a_note),
        cmocka_unit_test(printed_numbers_come_back_exactly),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
