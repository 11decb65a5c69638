# Writes the man page.

function roff(words) {
    return escape(words, "-", "\\")
}

# A paragraph, broken into the short lines that mandoc asks for.
function fill(words,    count, word, k, line) {
    count = split(roff(words), word, " ")
    for (k = 1; k <= count; k++) {
        if (line != "" && length(line word[k]) > 72) { print line; line = "" }
        line = line == "" ? (word[k] ~ /^[.']/ ? "\\&" : "") word[k] : line " " word[k]
    }
    print line
}

function item(tag, words) {
    print ".TP\n" tag
    fill(words)
}

function bold(words) {
    return "\\fB" roff(words) "\\fR"
}

END {
    print ".\\\" " notice
    print ".TH SUDOLP 1 2026-12-21 \"sudolp " version "\" \"User Commands\"\n.nh\n.ad l"
    print ".SH NAME\nsudolp \\- solve Sudoku by linear programming"
    print ".SH SYNOPSIS\n.B sudolp\n" roff(usage)
    print ".SH DESCRIPTION"
    fill(summary " A PUZZLE is a grid on one line, with a dot or 0 for each blank. The layout of a" \
        " file is recognised without a flag. Results go to standard output, and everything else" \
        " to standard error.")
    print ".SH COMMANDS"
    for (c = 1; c <= commands; c++) item(bold(command[c]), purpose[c])
    print ".SH OPTIONS"
    for (o = 1; o <= options; o++) {
        if (o > 1 && heading[o] != heading[o - 1]) print ".SS " heading[o]
        item((short[o] != "" ? bold(short[o]) ", " : "") bold(name[o]) \
            (argument[o] != "" ? " \\fI" roff(argument[o]) "\\fR" : ""), text[o])
    }
    print ".SH NOTES AND IDS"
    fill("Text that was skipped and could change the verdict, such as a rule's name in a title, is" \
        " a note. Notes go to standard error with their lines, or end the message of a puzzle" \
        " with no solution or several. Under --strict a puzzle with a note is invalid.")
    print ".PP"
    fill("With --format json they are the key notes, and a puzzle's id or title is the key id." \
        " Both are strings, so 007 stays 007.")
    print ".SH ENVIRONMENT"
    item(bold("NO_COLOR"), "unless empty, makes --color auto mean never")
    print ".SH EXIT STATUS"
    fill(exit_rule ":")
    for (k = 1; k <= codes; k++) item(bold(code[k]), meaning[k])
    print ".SH EXAMPLES"
    for (e = 1; e <= examples; e++) item(bold(example[e]), outcome[e])
    print ".SH SEE ALSO"
    fill("The manual and example puzzles are in share/doc/sudolp under the installation's prefix.")
}
