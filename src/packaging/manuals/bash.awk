# Writes the completion for bash. It needs nothing from the bash-completion package.

function spellings(o) {
    return name[o] (short[o] != "" ? "|" short[o] : "")
}

function print_value_cases(o,    c) {
    if (name[o] == "--format")
        for (c = 1; c <= commands; c++)
            print "    " name[o] ":" command[c] ") words='" choices(o, c) "' ;;"
    else if (argument[o] != "")
        print "    " name[o] ":*" (short[o] != "" ? " | " short[o] ":*" : "") ") " \
            (argument[o] == "FILE" ? "paths=-f" : argument[o] == "DIR" ? "paths=-d" : \
            text[o] ~ /^any of / ? "words='" choices(o) "' lead=${word%\"${word##*,}\"}" : \
            "words='" choices(o) "'") " ;;"
}

END {
    for (o = 1; o <= options; o++)
        if (argument[o] != "") valued = valued (valued != "" ? "|" : "") spellings(o)
    names = command_names()
    gsub(/ /, "|", names)
    print "# " notice
    print "_sudolp() {"
    print "    local word=$2 command='' option='' words='' paths='' lead='' k"
    print "    for ((k = 1; k < COMP_CWORD; k++)); do"
    print "        if [[ $option ]]; then"
    print "            [[ ${COMP_WORDS[k]} == = ]] || option=''"
    print "            continue"
    print "        fi"
    print "        case ${COMP_WORDS[k]} in"
    print "        " valued ") option=${COMP_WORDS[k]} ;;"
    print "        -?*) ;;"
    print "        " names ") command=${command:-${COMP_WORDS[k]}} ;;"
    print "        *) command=${command:-" command[1] "} ;;"
    print "        esac"
    print "    done"
    print "    [[ $option || $word != -* ]] || option=-"
    print "    case $option:${command:-" command[1] "} in"
    for (c = 1; c <= commands; c++) {
        words = ""
        for (o = 1; o <= options; o++)
            if (applies(o, c)) words = words (words != "" ? " " : "") name[o]
        print "    -:" command[c] ") words='" words "' ;;"
    }
    for (o = 1; o <= options; o++) print_value_cases(o)
    print "    *)"
    print "        paths=-f"
    print "        [[ $command ]] || words='" command_names() "'"
    print "        ;;"
    print "    esac"
    print "    local IFS=$'\\n'"
    print "    # shellcheck disable=SC2207 # macOS has a bash without mapfile"
    print "    COMPREPLY=($(IFS=' ' compgen -P \"$lead\" -W \"$words\" -- \"${word#\"$lead\"}\"; [[ $paths ]] && compgen \"$paths\" -- \"$word\"))"
    print "}"
    print "complete -o filenames -F _sudolp sudolp"
}
