#include "support/reading.h"

#define NINE(text) text text text text text text text text text
#define EIGHT(text) text text text text text text text text
#define ROW "123456789"
#define CLUES ROW EIGHT(".........")
#define NO_CLUES NINE(".........")
#define ZEROS ROW EIGHT("000000000")
#define STRIPES "111111111222222222333333333444444444555555555666666666777777777888888888999999999"
#define WIKI "https://www.sudokuwiki.org/"
#define SOLO "2x2:b4a1f3a1b"
#define SAVED "SAVEFILE:41:Simon Tatham's Portable Puzzle Collection\nVERSION :1:1\n"
#define KILLER "2x2::k:768:768:1793:1793:0:0:0:0:0:0:0:0:0:0:0:0:"

static void expect_all(const char *const cases[][2], size_t count) {
    for (size_t k = 0; k < count; ++k)
        expect_read(cases[k][0], cases[k][1]);
}

#define EXPECT_ALL(cases) expect_all(cases, sizeof(cases) / sizeof *(cases))

static void killer_strings_are_read(void **state) {
    static const char *const cases[][2] = {
        {KILLER, "1:................{cage: 3 r1c1 r1c2; cage: 7 r1c3 r1c4} "},
        {"7," KILLER ",easy", "1:~{cage: 3 r1c1 r1c2; cage: 7 r1c3 r1c4}<7> "},
        {"# " KILLER "\n" SMALL, "2:" SMALL " "},
        {KILLER " " SMALL, "1:a killer string has clues beside it~ "},
        {"2x2::k:768:768:\n" SMALL, "1:the killer string has 2 numbers, expected 16 2:" SMALL " "},
        {"2x2:q:k:768:", "1:a killer string starts like~ "},
    };
    (void)state;
    EXPECT_ALL(cases);
}

static void solo_games_are_read(void **state) {
    static const char *const cases[][2] = {
        {SOLO, "1:" SMALL " "},
        {"Monday: " SOLO, "1:" SMALL "<Monday> "},
        {"2x2xr2db:b4a1f3a1b", "1:" SMALL "{rules: diagonal} "},
        {"3x2:1zi", "1:1~{box: 3x2} "},
        {"4j:b4a1f3a1b,l____________", "1:" SMALL "{regions: 1111222233334444} "},
        {"2x2k:p,a_a_a_a_a_a_____________,3a7a7a3a3a7a7a3a", "1:the borders~ "},
        {"2x2k:p,abbba____________,3a7a7a3a3a7a7a3a",
         "1:~{cage: 3 r1c1 r1c2; cage: 7 r1c3 r1c4;~ "},
        {"https://example.org/puzzles/js/solo.html#2x2%3Ab4a1f3a1b", "1:" SMALL " "},
        {"2x2:b4a1_2f3a1b", "1:the clues of the Solo game id cover 17 cells, expected 16 "},
        {"2x2:b5a1f3a1b", "1:r1c3 is no digit from 1 to 4 "},
        {SOLO ",abc", "1:the Solo game id ends in~ "},
        {"3x3db#123456789012345", "1:a random seed~ "},
        {"4x4:" SMALL, "1:" SMALL "~ "},
        {SAVED "GAME    :4:Solo\nPARAMS  :3:3x3\nCPARAMS :3:2x2\nDESC    :9:b4a1f3a1b\n"
               "MOVE    :6:R0,0,2\n" SMALL,
         "6:" SMALL " 8:" SMALL " "},
        {SAVED "GAME    :4:Keen\nDESC    :1:a\n", "3:a saved game of Simon Tatham's Keen~ "},
        {SAVED, "1:~no DESC line~ "},
    };
    (void)state;
    EXPECT_ALL(cases);
}

static void sudokuwiki_links_are_read(void **state) {
    static const char *const cases[][2] = {
        {WIKI "sudoku.htm?bd=" ZEROS, "1:" CLUES " "},
        {"sudokuwiki.org/SudokuX.aspx?bd=" ZEROS, "1:" CLUES "{rules: diagonal} "},
        {WIKI "jigsaw.aspx?shape=33&bd=" ZEROS "&jigmap=" STRIPES,
         "1:" CLUES "{regions: " STRIPES "} "},
        {"shape=4&bd=" ZEROS, "1:~SudokuWiki's shape 4~ "},
        {WIKI "killersudoku.htm?bd=" STRIPES "%2C" NINE("450000000000000000"),
         "1:" NO_CLUES "{cage: 45 r1c1 r1c2~r9c9} "},
        {WIKI "killersudoku.htm?bd=" STRIPES "," NINE("450100000000000000"),
         "1:the cage at r1c1 has 2 sums, expected 1 "},
        {WIKI "killersudoku.htm?bd=" STRIPES, "1:~a killer has 81 colours~ "},
        {"X9B010b030d050f070h09" EIGHT(NINE("ep")), "1:" CLUES "{rules: diagonal} "},
        {WIKI "sudoku.htm?bd=0305090h11214181g0" EIGHT(NINE("vu")), "1:" CLUES " "},
        {WIKI "sudoku.htm?bd=S9B" NINE(NINE("zz")), "1:~its packed form~ "},
        {WIKI "killersudoku.aspx?bd=L9B" NINE(NINE("00000")), "1:SudokuWiki's packed L9B form~ "},
        {WIKI "ColourSudoku.htm?bd=" ZEROS, "1:~rules are not supported "},
    };
    (void)state;
    EXPECT_ALL(cases);
}

static void other_links_are_read_or_refused(void **state) {
    static const char *const cases[][2] = {
        {"https://example.org/play?id=7&board=0040100000030100#top", "1:" SMALL "<7> "},
        {"https://sudokupad.app/" CLUES, "1:" CLUES " "},
        {"https://example.org/#/play/" CLUES, "1:" CLUES " "},
        {"https://example.org/?solution=" SMALL_SOLVED "&p=..4.1%2E.....3.1..",
         "1:" SMALL "=" SMALL_SOLVED " "},
        {"https://example.org/killersudoku/" CLUES, "1:" CLUES "[~'killer' names a rule~] "},
        {"https://example.org/?p=" CLUES "&mode=2", "1:" CLUES "[~mode=2 was skipped~] "},
        {"https://f-puzzles.com/?load=N4IgzglgXg\n" SMALL, "1:the link is cut short~ 2:" SMALL " "},
        {"https://swaroopg92.github.io/penpa-edit/#m=solve&p=" ZEROS, "1:a link to Penpa~ "},
        {"https://sigh.github.io/Interactive-Sudoku-Solver/?q=." ZEROS, "1:ISS's constraint~ "},
        {"Source: https://sudokupad.app/abc\n" SMALL, "2:" SMALL "[~SudokuPad was not read~] "},
        {CLUES " https://sudokupad.app/abc", "1:" CLUES "~ "},
    };
    (void)state;
    EXPECT_ALL(cases);
}

static void positions_and_sections_are_read(void **state) {
    static const char *const cases[][2] = {
        {":0000:x:1+2+3456789" EIGHT(".........") ":421::", "1:" CLUES "~ "},
        {":0100-1:4:" CLUES ":42:421::", "1:the HoDoKu library line deletes '42'~ "},
        {":0000:x:" ROW ":::", "1:the HoDoKu library line has 9 cells, expected 81 "},
        {"[Puzzle]\n" SMALL_ROWS "[State]\n2.4.\n1...\n...3\n.1..\n[PencilMarks]\n,3,,\n\n" SMALL,
         "2:" SMALL " 14:" SMALL " "},
    };
    (void)state;
    EXPECT_ALL(cases);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(killer_strings_are_read),
                                       cmocka_unit_test(solo_games_are_read),
                                       cmocka_unit_test(sudokuwiki_links_are_read),
                                       cmocka_unit_test(other_links_are_read_or_refused),
                                       cmocka_unit_test(positions_and_sections_are_read)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
