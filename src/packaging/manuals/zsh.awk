# Writes the completion for zsh.

function quote(words,    count, piece, k, result) {
    count = split(words, piece, "'")
    for (k = 1; k <= count; k++) result = result (k > 1 ? "'\\''" : "") piece[k]
    return "'" result "'"
}

function action(o) {
    if (name[o] == "--format") return "($formats)"
    if (argument[o] == "FILE") return "_files"
    if (argument[o] == "DIR") return "_files -/"
    if (text[o] ~ /^any of /) return "_sequence compadd - " choices(o)
    return choices(o) != "" ? "(" choices(o) ")" : " "
}

function specification(o, flag, joint,    start) {
    start = flag (argument[o] != "" ? joint : "") "[" escape(text[o], "[]:", "\\") "]"
    if (argument[o] == "") return quote(start)
    return quote(start ":" (argument[o] ~ /\|/ ? substr(name[o], 3) : argument[o]) ":") \
        "\"" action(o) "\""
}

END {
    for (o = 1; o <= options; o++)
        if (argument[o] != "")
            valued = valued (valued != "" ? "|" : "") name[o] (short[o] != "" ? "|" short[o] : "")
    print "#compdef sudolp\n# " notice
    print "local command formats k\nlocal -a commands specifications\ncommands=("
    for (c = 1; c <= commands; c++) print "    " quote(command[c] ":" purpose[c])
    print ")"
    print "for ((k = 2; k < CURRENT; k++)); do"
    print "    case $words[k] in"
    print "    " valued ") ((k++)) ;;"
    print "    -?*) ;;"
    print "    *) command=$words[k]; break ;;"
    print "    esac"
    print "done"
    print "case $command in"
    for (c = 2; c <= commands; c++) print command[c] ") formats='" formats[c] "' ;;"
    print "*) command=" command[1] " formats='" formats[1] "' ;;"
    print "esac\nformats=${formats//|/ }"
    for (o = 1; o <= options; o++) {
        if (heading[o] != heading[o - 1]) {
            users = ""
            for (c = 1; c <= commands; c++)
                if (applies(o, c)) users = users (users != "" ? "|" : "") command[c]
            print "[[ $command == (" users ") ]] && specifications+=("
        }
        print "    " specification(o, name[o], "=")
        if (short[o] != "") print "    " specification(o, short[o], "")
        if (heading[o] != heading[o + 1]) print ")"
    }
    print "_arguments -S $specifications '1: :{_describe command commands; _files}' '*:input:_files'"
}
