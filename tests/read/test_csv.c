/* CSV: its syntax, data sets under a header, and grids saved from a spreadsheet. */
#include "read/syntax/csv.h"
#include "support/reading.h"

#include <stdio.h>

#define CLASSIC ".2.5.1.9.8..2.3..6.3..6..7...1...6..54.....19..2...7...9..3..8.2..8.4..7.1.9.7.6."
#define SHEET ",,4,\n1,,,\n,,,3\n,1,,\n"
#define CELLS "0,0,4,0,1,0,0,0,0,0,0,3,0,1,0,0"

/* Each field is followed by a bar, and each row by a slash, or by '!' if it has a fault. */
static void expect_rows(const char *text, const char *wanted) {
    Budget budget = {0};
    Input input = {.budget = &budget};
    Text found = {0}, room = {0};
    size_t offset = 0;
    slp_input_from_text(&input, (Span){text, strlen(text)}, 1, false);
    for (CsvRow row; slp_peek_csv_row(&input, &offset, ',', &row);) {
        for (Span field; slp_take_csv_field(&row, &field);) {
            slp_append(&budget, &found, slp_csv_text(&budget, &room, field));
            slp_append(&budget, &found, (Span){"|", 1});
        }
        slp_append(&budget, &found, (Span){row.fault != NULL ? "!" : "/", 1});
    }
    slp_append(&budget, &found, (Span){"", 1});
    assert_string_equal(found.at, wanted);
    RELEASE(&budget, found);
    RELEASE(&budget, room);
    RELEASE(&budget, input.window);
}

static void test_syntax(void **state) {
    (void)state;
    expect_rows("a,,b\r\n,\r\n", "a||b|/||/");
    expect_rows("\"a,b\",\"c\"\"d\",\"\"\n", "a,b|c\"d||/");
    expect_rows("\"a\n\n\"\"b\",\"c\nd\"\ne", "a\n\n\"b|c\nd|/e|/");
    expect_rows(" a , \"b\" ,5\" nail,\"c\" d\n", "a|b|5\" nail|\"c\" d|/");
    expect_rows("1,\"a\n2,\"b\"\n3,\"c", "1|\"a|!2|b|/3|\"c|!");
}

static void test_named_columns(void **state) {
    (void)state;
    expect_read("id,solution,puzzle\na," SMALL_SOLVED "," SMALL "\nb,,\n\n,,\nc,," SMALL,
                "2:" SMALL "=" SMALL_SOLVED "<a> 3:the puzzle's field has no cells 6:" SMALL
                "<c> ");
    expect_read("sep=|\npuzzle|clues\n" SMALL "|4\n", "3:" SMALL " ");
    expect_read("| id | puzzle |\n|---|---|\n| a | " SMALL " |\n", "3:" SMALL "<a> ");
    expect_read("title;quiz\n\"a;\"\"b\"\"\";=\"0040100000030100\"\n", "2:" SMALL "<a;\"b\"> ");
    expect_read("id,puzzle\na,\"..4.\n1...\n...3\n.1..\"\nb,\"..4.\n1..\n...3\n.1..\"\n",
                "2:" SMALL "<a> 7:row 2 has 3 cells, expected 4 ");
    expect_read("rules\tpuzzle\ndiagonal\t" SMALL "\nNA\t" SMALL "\nwindokku\t" SMALL "\n",
                "2:" SMALL "{~diagonal~} 3:" SMALL " 4:~windokku~ ");
    expect_read("Puzzle, easy\n" SMALL_ROWS, "2:" SMALL "<Puzzle, easy> ");
}

static void test_odd_rows(void **state) {
    (void)state;
    expect_read("id,puzzle\na,\"" SMALL "\nb,\"" SMALL "\"\n", "2:~never closed 3:" SMALL "<b> ");
    expect_read("id,rules,puzzle\na,," SMALL "\ndiagonal," SMALL "\n# more\nc,diagonal," SMALL,
                "2:" SMALL "<a> 3:the row has 2 fields, and the header has 3 5:" SMALL "{~}<c> ");
    expect_read("id,puzzle\na," SMALL "\npuzzle,id\n" SMALL ",b\nNext\n" SMALL_ROWS,
                "2:" SMALL "<a> 4:" SMALL "<b> 6:" SMALL "<Next> ");
    expect_read("id,puzzle\na," SMALL "\nb,7\nc," SMALL,
                "2:" SMALL "<a> 3:'7' is no puzzle 4:" SMALL "<c> ");
}

static void test_columns_of_cells(void **state) {
    (void)state;
    expect_read("0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15\n" CELLS "\n0,0\n",
                "2:" SMALL " 3:the row has 2 fields, and the header has 16 ");
    expect_read("id,A1,A2,A3,A4,B1,B2,B3,B4,C1,C2,C3,C4,D1,D2,D3,D4\na," CELLS, "2:" SMALL "<a> ");
    expect_read("r1c1,r2c1,r3c1,r4c1,r1c2,r2c2,r3c2,r4c2,r1c3,r2c3,r3c3,r4c3,r1c4,r2c4,r3c4,r4c4\n"
                ",1,,,,,,1,4,,,,,,3,\n",
                "2:" SMALL " ");
    expect_read("id,digit,col,row\na,4,3,1\na,1,1,2\na,3,4,3\na,1,2,4\nb,2,4,4\n",
                "2:" SMALL "<a>~ 6:...............2<b>~ ");
}

static void test_sheets(void **state) {
    (void)state;
    expect_read(SHEET ",,,\n" SHEET SHEET, "1:" SMALL " 6:" SMALL "[~field 1~] 10:" SMALL " ");
    expect_read("Monday;;;;;\n;;;;;\n;;;4,0;;\n;1;;;;by Ann\n;;;;\"3\";\n;;1;;;\n",
                "3:" SMALL "<Monday> ");
    expect_read(",A,B,C,D\n1,,,4,\n2,1,,,\n3,,,,3\n4,,1,,\n", "2:" SMALL " ");
    expect_read("V1,V2,V3,V4\n1,NA,NA,4,NA\n2,1,NA,NA,NA\n3,NA,NA,NA,3\n4,NA,1,NA,NA\n",
                "2:" SMALL " ");
    expect_read("2;4;3;\n;1;2;4\n;2;4;3\n4;3;1;\n2;4;3;\n;1;2;4\n;2;4;3\n4;3;1;\n",
                "1:243..124.243431. 5:243..124.243431. ");
    expect_read("1,2,3,4\n" SHEET, "2:" SMALL " ");
    expect_read("1,2,3,4\n,,,\n,1,,\n,,,3\n", "1:1234.....1.....3 ");
    expect_read("sep=|\n||4|\n1|||\n|||3\n|1||\n", "2:" SMALL " ");
    expect_read(",,4,,,,,4,\n1,,,,,1,,,\n,,,3,,,,,3\n,1,,,,,1,,\n", "1:" SMALL " 1:" SMALL " ");
    expect_read(",,,4,\n1,,,,\n,,,,\n,,,,3\n,1,,,\n", "1:" SMALL " ");
    expect_read("0,0,4,0\n1, 0, 0, 0\n0 0 0 3\nx\t1\t_\t*", "1:" SMALL " ");
}

static void test_damaged_sheets(void **state) {
    (void)state;
    expect_read(",,4,\n1,#N/A,,\n,,,3\n,1,,\n" SHEET,
                "2:r2c2 is '#N/A', which is no cell 5:" SMALL " ");
    expect_read(",,4,\n1,,\n,,,3\n,1,,\n", "2:row 2 has 3 cells, expected 4 ");
    expect_read(",,4,\n1,,,\n,,,3\n", "1:the grid has 3 rows, expected 4 ");
    expect_read("1,,,2\n4,,3,\n\n" SHEET, "1:the grid has 2 rows, expected 4 4:" SMALL " ");
    expect_read(SHEET "2,,,\n", "1:the grid has 5 rows, expected 4 ");
    expect_read(",,4,,\n,1,,,\n,,,3,\n,,2,,\n", "1:it is open which~ ");
    expect_read(",,4,,\n1,,,,diagonal\n,,,3,\n,1,,,\n", "1:" SMALL "[~names a rule~] ");
}

/* A spreadsheet saves no empty column after its last cell, so a margin can pass for one. */
static void test_doubtful_edges(void **state) {
    (void)state;
    expect_read(",,,\n1,,,2\n4,,3,\n,,,\n,,,\n1,,,2\n4,,3,\n,,,\n",
                "1:....1..24.3.....~ 5:....1..24.3.....~ ");
    expect_read(",,,\n,,,\n1,,,2\n4,,3,\n,,,\n,,,\n1,,,2\n4,,3,\n",
                "1:........1..24.3.[~] 5:........1..24.3.~ ");
    expect_read(",,,\n1,,,2\n,,3,\n,4,,\n,,,\nSource: a book,,,\n", "1:....1..2..3..4..~ ");
    expect_read(",,,,,\n,,,,,\n,,,,4,\n,,1,,,\n,,,,,\n,,,1,,3\n", "3:..4.1........1.3~ ");
    expect_read(",1,,3\n,,,1\n,,2,\n,2,,\n", "1:.1.3...1..2..2.. ");
    expect_read(",1,,3\n,,3,\n,,2,\n,2,,\n", "1:~[~field 1~] ");
    expect_read(",,,,,,,,\n,1,0,0,0,0,0,0,0\n,0,2,0,0,0,0,0,0\n,0,0,3,0,0,0,0,0\n,0,0,0,4,0,0,0,0\n"
                ",0,0,0,0,5,0,0,0\n,0,0,0,0,0,6,0,0\n,0,0,0,0,0,0,7,0\n,0,0,0,0,0,0,0,8\n",
                "2:1........2........3........4........5........6........7........8 ");
}

static void test_tables_of_programs(void **state) {
    (void)state;
    expect_read("Puzzle,Solution,Givens,Difficulty,\n" SMALL "," SMALL_SOLVED ",4,Easy,\n",
                "2:" SMALL "=" SMALL_SOLVED " ");
    expect_read("source,line,size,status,puzzle,solution,lp_solves,pivots,guesses,message,"
                "candidates,variant\n-,2,4,unsolvable," SMALL ",,0,0,0,,,rules: diagonal\n",
                "2:" SMALL "{~diagonal~} ");
    expect_read("id,row1,row2,row3,row4,row5,row6,row7,row8,row9\n7,020501090,800203006,030060070,"
                "001000600,540000019,002000700,090030080,200804007,010907060\n",
                "2:" CLASSIC "<7> ");
}

/* Every margin, with and without labels, under each separator. */
static void test_margins(void **state) {
    (void)state;
    for (size_t way = 0; way < (size_t)3 * 4 * 3 * 3 * 2 * 2; ++way) {
        const size_t top = way % 3, left = way / 3 % 4, right = way / 12 % 3;
        const size_t ruler = way / 108 % 2, labels = way / 216;
        char text[512], wanted[128];
        size_t size = 0;
        for (size_t row = 0; row < top + ruler + 9; ++row)
            for (size_t column = 0, width = left + labels + 9 + right; column < width; ++column) {
                const size_t r = row - top - ruler, c = column - left - labels; /* may wrap */
                if (r < 9 && c < 9 && CLASSIC[9 * r + c] != '.')
                    text[size++] = CLASSIC[9 * r + c];
                else if (ruler && row == top && c < 9)
                    text[size++] = (char)('1' + c);
                else if (labels && column == left && r < 9)
                    text[size++] = (char)('1' + r);
                text[size++] = (char)(column + 1 < width ? ",;\t"[way / 36 % 3] : '\n');
            }
        text[size] = '\0';
        (void)snprintf(wanted, sizeof wanted, "%zu:" CLASSIC " ", top + ruler + 1);
        expect_read(text, wanted);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_syntax),         cmocka_unit_test(test_named_columns),
        cmocka_unit_test(test_odd_rows),       cmocka_unit_test(test_columns_of_cells),
        cmocka_unit_test(test_sheets),         cmocka_unit_test(test_damaged_sheets),
        cmocka_unit_test(test_doubtful_edges), cmocka_unit_test(test_tables_of_programs),
        cmocka_unit_test(test_margins)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
