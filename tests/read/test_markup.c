#include "support/reading.h"

#define CLASSIC "12345678........................................................................."
#define TABLE_ROWS                                                                                 \
    "<tr><td><td><td>4<td><tr><td>1<td><td><td>&nbsp;<tr><td><td><td><td><b>3</"                   \
    "b><tr><td><td><input value=1><td><td>"

static void markup_is_read_or_refused(void **state) {
    static const char *const cases[][2] = {
        {"<table>" TABLE_ROWS "</table>", "1:" SMALL " "},
        {"<title>Daily</title><script>a<b</script><table>" TABLE_ROWS, "1:" SMALL "<Daily> "},
        {"<div data-puzzle='" CLASSIC "'></div>", "1:" CLASSIC " "},
        {"<svg><text>1</text></svg>", "1:an SVG picture~ "},
        {"<ksudoku><graph order='4' type='sudoku'/><values>_b_____be_____d_</values></ksudoku>",
         "1:" SMALL " "},
        {"<ksudoku><graph order='4' specific-type='Roxdoku'/></ksudoku>", "1:~'Roxdoku'~ "},
    };
    (void)state;
    for (size_t k = 0; k < sizeof cases / sizeof *cases; ++k)
        expect_read(cases[k][0], cases[k][1]);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(markup_is_read_or_refused)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
