#include "support/reading.h"

#include <stdio.h>
#include <string.h>

#define CLASSIC "12345678........................................................................."
#define ROWS(a, b) "<tr><td>" a "<td><td>4<td>\n<tr><td>1<td><td><td>&nbsp;\n" b
#define LAST_ROWS "<tr><td><td><td><td><b>3</b>\n<tr><td><td><input value=1><td><td>"
#define TABLE_WITH(first) "<table>" ROWS(first, LAST_ROWS) "</table>"
#define TABLE TABLE_WITH("")
#define BLANK_ROW "<tr><td><td><td><td>"
#define BOX(first)                                                                                 \
    "<td><table><tr><td>" first "<td><td><td>" BLANK_ROW BLANK_ROW BLANK_ROW "</table>"
#define DIV(text) "<div class=cell>" text "</div>"
#define GROUP(kind, a, b, c, d) "<div class=" kind ">" DIV(a) DIV(b) DIV(c) DIV(d) "</div>"
#define GROUPS(kind)                                                                               \
    GROUP(kind, "", "", "4", "")                                                                   \
    GROUP(kind, "1", "", "", "") GROUP(kind, "", "", "", "3") GROUP(kind, "", "1", "", "")
#define INPUTS(a, b, c, d) "<input " a "><input " b "><input " c "><input " d "><br>"
#define CELLS(a, b, c, d) "<row><c>" a "</c><c>" b "</c><c>" c "</c><c>" d "</c></row>"
#define LAST_CELLS CELLS("1", "", "", "") CELLS("0", "0", "0", "3") CELLS("", "1", "", "")
#define NO_CELLS CELLS("", "", "", "")
#define GAME "<game data='" SMALL "'/>"

typedef const char *const Case[2];

static void expect_all(const Case *cases, size_t count) {
    for (size_t k = 0; k < count; ++k)
        expect_read(cases[k][0], cases[k][1]);
}

static void xml_is_named_values(void **state) {
    static const Case cases[] = {
        {"<a><!-- <b> --><puzzle><![CDATA[" CLASSIC "]]></puzzle></a>", "1:" CLASSIC " "},
        {"<a><puzzle>\n  " SMALL "\n</puzzle><solution>" SMALL_SOLVED "</solution></a>",
         "2:" SMALL "=" SMALL_SOLVED " "},
        {"<a><b rules='diagonal'>" GAME "</b>" GAME "</a>", "1:" SMALL "{~diagonal~} 1:" SMALL " "},
        {"<a><puzzle id='7'>" SMALL "</puzzle></a>", "1:" SMALL "<7> "},
        {"<a><row id='7'><quiz>" SMALL "</quiz></row><row id='3'><quiz>" SMALL "</quiz></row></a>",
         "1:" SMALL "<7> 1:" SMALL "<3> "},
        {"<section><puzzle rules='diagonal'>" SMALL "</puzzle></section>",
         "1:" SMALL "{~diagonal~} "},
        {"<article><p/><p/><p/><p/><p/><p/><p/><game data='" SMALL "'/></article>", "1:" SMALL " "},
        {"<?xml version='1.0'?><form><x v='" CLASSIC "'/></form>", "1:" CLASSIC " "},
        {"<body><item><value>" CLASSIC "</value><diagonal>true</diagonal></item></body>",
         "1:" CLASSIC "{~diagonal~} "},
        {"<table>" CELLS("", "", "4", "") LAST_CELLS "</table>", "1:" SMALL " "},
        {"<grid>" CELLS("", "", "<data>4</data>", "") LAST_CELLS "</grid>", "1:" SMALL " "},
        {"<grid>" CELLS("", "", "<shown>4</shown>", "") NO_CELLS NO_CELLS NO_CELLS "</grid>",
         "1:................[~'shown'~] "},
        {"<grid>" CELLS("", "", "4", "") LAST_CELLS "</grid>", "1:" SMALL " "},
        {"<grid><cell row='1' col='3'>4</cell><cell row='2' col='1' value='1'/>"
         "<cell row='3' col='4'>3</cell><cell row='4' col='2'>1</cell></grid>",
         "1:" SMALL "[~taken to be 4] "},
        {"<grid><row><c/><c parity='odd'/><c>4</c><c/></row>" LAST_CELLS "</grid>",
         "1:" SMALL "[~'parity'~] "},
        {"<grid><row><c/><c cage='1'/><c>4</c><c/></row>" LAST_CELLS "</grid>", "1:'cage'~ "},
        {"<grid><r n='1'>..4.</r>\n<r n='3'>...3</r><r n='2'>1...</r><r n='4'>.1..</r></grid>",
         "2:<r> number 3 follows number 1~ "},
    };
    (void)state;
    expect_all(cases, sizeof cases / sizeof *cases);
}

static void damaged_xml_loses_no_puzzle(void **state) {
    static const Case cases[] = {
        {"<a>\n<b></a>", "2:</a> does not close <b> "},
        {"<a>" GAME "\n" GAME "\n<game data='..", "1:" SMALL " 2:" SMALL " 3:~never closed~ "},
        {"<a>" GAME "\n<game data=''/>\n" GAME "</a>", "1:" SMALL " 2:~no cells 3:" SMALL " "},
        {"<a><puzzle>..4.1</puzzle>\n<puzzle>" SMALL "</puzzle></a>", "1:~cells~ 2:" SMALL " "},
    };
    (void)state;
    expect_all(cases, sizeof cases / sizeof *cases);
}

static void pages_give_their_grids(void **state) {
    static const Case cases[] = {
        {TABLE, "1:" SMALL " "},
        {ROWS("", LAST_ROWS), "1:" SMALL " "},
        {"<title>Daily</title><script>a<b</script>" TABLE, "1:" SMALL "<Daily> "},
        {"<table><tr><td>" TABLE "<td>" TABLE "</table>", "1:" SMALL " 4:" SMALL " "},
        {"<table><tr>" BOX("2") "<td>" TABLE "</table>", "1:2............... 1:" SMALL " "},
        {"<table><tr>" BOX("2") BOX("3") "<td>Have fun</table>",
         "1:2............... 1:3............... "},
        {"<table><tr><td><h2>One</h2>" BOX("2") "<td><h2>Two</h2>" TABLE "</table>",
         "1:2...............<One> 1:" SMALL "<Two> "},
        {"<div data-puzzle='" CLASSIC "'></div>", "1:" CLASSIC " "},
        {"<p>\n" CLASSIC "\n" CLASSIC "<br>\n" CLASSIC,
         "2:" CLASSIC " 3:" CLASSIC " 4:" CLASSIC " "},
        {GROUPS("row"), "1:" SMALL " "},
        {GROUPS("box"), "1:..1.4......1.3.. "},
        {"<table><tr><td>" GROUPS("row") "</table>", "1:" SMALL " "},
        {"<table><tr><td>28<td>29<td>30<td>31<td>1<tr><td>12<td>13<td>14<td>15<td>16"
         "<tr><td>19<td>20<td>21<td>22<td>23</table>" TABLE,
         "1:" SMALL " "},
    };
    (void)state;
    expect_all(cases, sizeof cases / sizeof *cases);
}

static void small_boxes_make_a_large_grid(void **state) {
    char page[4096] = "<table><tr><td>" TABLE, wanted[300] = "1:";
    char *cells = wanted + strlen(wanted);
    (void)state;
    for (size_t box = 1; box < 16; ++box) {
        const size_t used = strlen(page);
        (void)snprintf(page + used, sizeof page - used, "%s" BOX("%s"), box % 4 == 0 ? "<tr>" : "",
                       box == 15 ? "9" : "");
    }
    memset(cells, '.', 256);
    for (size_t k = 0; k < 16; ++k)
        cells[k / 4 * 16 + k % 4] = SMALL[k];
    cells[12 * 16 + 12] = '9';
    cells[256] = ' ';
    expect_read(page, wanted);
}

static void pages_name_what_is_skipped(void **state) {
    static const Case cases[] = {
        {TABLE_WITH("<span class=pencil-marks><span>2</span></span>"), "1:" SMALL "[~hidden~] "},
        {TABLE_WITH("<input data-cage=3>"), "1:" SMALL "[~cage~] "},
        {TABLE_WITH("<img src=2.gif>"), "1:" SMALL "[~picture~] "},
        {TABLE_WITH("<input data-even=1>"), "1:" SMALL "[~data attribute~] "},
        {TABLE_WITH("<div class=thermo-bulb></div>"), "1:" SMALL "[~rule~] "},
        {TABLE_WITH("<div style='background:grey'></div>"), "1:" SMALL "[~colour~] "},
        {"<div data-variant=killer>" TABLE "</div>", "1:" SMALL "[~kind of Sudoku~] "},
        {GROUPS("part"), "1:" SMALL "[~may be boxes] "},
        {"<form>" INPUTS("value=2", "", "value=4 readonly", "")
             INPUTS("value=1 readonly", "", "", "") INPUTS("", "", "", "value=3 disabled")
                 INPUTS("", "value=1 readonly", "", ""),
         "1:" SMALL "[~not read-only~] "},
        {"<table>" ROWS("", "<tr><td><td><td>3\n<tr><td><td>1<td><td>"), "3:row 3 has 3 cells~ "},
        {"<form>" INPUTS("", "", "", "") INPUTS("", "", "", "") INPUTS("", "", "", "")
             INPUTS("", "", "", ""),
         "1:the page's grid is empty~ "},
    };
    (void)state;
    expect_all(cases, sizeof cases / sizeof *cases);
}

static void files_of_apps_are_read_or_refused(void **state) {
    static const Case cases[] = {
        {"<opensudoku><game data='version: 9&#10;0|0|1|'/></opensudoku>", "1:~version 9~ "},
        {"<opensudoku><game cells_data='version: 3&#10;0|0|1|'/>\n" GAME "</opensudoku>",
         "1:cell 2 of the OpenSudoku game~ 2:" SMALL " "},
        {"<svg><text>1</text></svg>", "1:an SVG picture~ "},
        {"<?xml version='1.0'?><?mso-application?><Workbook></Workbook>", "1:an XML spreadsheet~ "},
        {"<Workbook><Row><Cell><Data Type='Number'>1</Data></Cell><Cell><Data "
         "Type='String'>" CLASSIC "</Data></Cell></Row></Workbook>",
         "1:" CLASSIC " "},
        {"<list><row><cell type='n'>1</cell><cell type='s'>" CLASSIC "</cell></row></list>",
         "1:" CLASSIC "~ "},
        {"<office:document></office:document>", "1:an OpenDocument file~ "},
        {"<ksudoku><graph order='4' type='sudoku'/><values>_b_____be_____d_</values></ksudoku>",
         "1:" SMALL " "},
        {"<ksudoku><graph order='4' specific-type='Roxdoku'/></ksudoku>", "1:~'Roxdoku'~ "},
    };
    (void)state;
    expect_all(cases, sizeof cases / sizeof *cases);
}

/* The player has entered the 9 that ends the first row. */
static void opensudoku_gives_its_clues_in_every_version(void **state) {
    static const char *const notes[] = {"1,2,|", "3|", "3|", "3|8|", "3|8|2|"};
    (void)state;
    for (size_t k = 0; k < sizeof notes / sizeof *notes; ++k) {
        char file[2048];
        size_t used =
            (size_t)snprintf(file, sizeof file, "<opensudoku><game data='version: %zu&#10;", k + 1);
        for (size_t cell = 0; cell < 81; ++cell)
            used += (size_t)snprintf(file + used, sizeof file - used, "%zu|%s%d|",
                                     cell < 9 ? cell + 1 : 0, notes[k], cell >= 8);
        (void)snprintf(file + used, sizeof file - used, "'/></opensudoku>");
        expect_read(file, "1:" CLASSIC " ");
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(xml_is_named_values),
        cmocka_unit_test(damaged_xml_loses_no_puzzle),
        cmocka_unit_test(pages_give_their_grids),
        cmocka_unit_test(small_boxes_make_a_large_grid),
        cmocka_unit_test(pages_name_what_is_skipped),
        cmocka_unit_test(opensudoku_gives_its_clues_in_every_version),
        cmocka_unit_test(files_of_apps_are_read_or_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
