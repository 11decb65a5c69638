# Reads `sudolp --help` into tables, from which each of the other scripts here writes its file.
# After the help come lines "Version: V" and, for each command, "Formats: COMMAND a|b|c" and
# "Takes: COMMAND OPTION" for each of its options.
#
#   command[c], purpose[c], formats[c]                 for c from 1 to commands
#   name[o], short[o], argument[o], text[o], heading[o] for o from 1 to options
#   example[e], outcome[e]                             for e from 1 to examples
#   code[k], meaning[k]                                for k from 1 to codes

function rest(line) {
    sub(/^ *[^ ]+ */, "", line)
    return line
}

function describe(words) {
    if (match(words, /^[a-z]+[,:]/) && (substr(words, 1, RLENGTH - 1) in position))
        sub(/^[a-z, ]+: /, "", words)
    if (words ~ /^or -[a-z]: /) {
        short[options] = substr(words, 4, 2)
        words = substr(words, 8)
    }
    text[options] = words
}

function applies(o, c) {
    return (command[c], name[o]) in takes
}

# The words that option o takes under command c, with spaces between, or "".
function choices(o, c,    list) {
    if (name[o] == "--format") list = formats[c]
    else if (argument[o] ~ /\|/) list = argument[o]
    else if (text[o] ~ /^any of /) list = substr(text[o], length("any of ") + 1)
    gsub(/[|,] */, " ", list)
    return list
}

function command_names(    c, list) {
    for (c = 1; c <= commands; c++) list = list (c > 1 ? " " : "") command[c]
    return list
}

# A text with `before` in front of each of some characters.
function escape(words, characters, before,    k, letter, result) {
    for (k = 1; k <= length(words); k++) {
        letter = substr(words, k, 1)
        result = result (index(characters, letter) ? before : "") letter
    }
    return result
}

BEGIN { notice = "Made from sudolp --help by tests/cli/manuals.sh. Do not edit." }

/^$/ { next }
/^Usage: / { usage = rest(rest($0)); getline summary; next }
/^Version: / { version = $2; next }
/^Formats: / { formats[position[$2]] = $3; next }
/^Takes: / { takes[$2, $3] = 1; next }
/^[A-Z]/ { section = $1; title = $0; sub(/:$/, "", title); next }

section == "Commands:" {
    position[$1] = ++commands
    command[commands] = $1
    purpose[commands] = rest($0)
}

section ~ /^(Options|Other)/ && /^  --/ {
    name[++options] = $1
    words = rest($0)
    if (substr($0, length($1) + 3, 2) ~ /^ [^ ]/) {
        argument[options] = $2
        words = rest(words)
    }
    describe(words)
    next
}

section ~ /^(Options|Other)/ {
    sub(/^ +/, "")
    if (text[options] == "") describe($0)
    else text[options] = text[options] " " $0
}

# The outcomes stand in one column, which a long example comes within a space of.
section ~ /^Examples/ {
    if (!column) column = match(substr($0, 3), /  +/) + RLENGTH + 2
    example[++examples] = substr($0, 3, column - 3)
    sub(/ +$/, "", example[examples])
    outcome[examples] = substr($0, column)
}

section == "Exit" {
    exit_rule = title
    count = split(substr($0, 3), entries, /  +/)
    for (k = 1; k <= count; k++) {
        code[++codes] = substr(entries[k], 1, 1)
        meaning[codes] = rest(entries[k])
    }
}

END {
    for (o = 1; o <= options; o++) {
        count = 0
        for (c = 1; c <= commands; c++)
            if (applies(o, c)) heading[o] = heading[o] (count++ ? ", " : "Options for ") command[c]
        if (count == commands) heading[o] = "Options"
    }
}
