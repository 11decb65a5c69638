# Writes the completion for fish.

function quote(words) {
    return "'" escape(words, "'\\", "\\") "'"
}

function values(o, c) {
    if (argument[o] == "") return ""
    if (argument[o] == "FILE") return " -r"
    if (argument[o] == "DIR") return " -x -a '(__fish_complete_directories)'"
    if (text[o] ~ /^any of /) return " -x -a '(__fish_append , " choices(o) ")'"
    return choices(o, c) != "" ? " -x -a '" choices(o, c) "'" : " -x"
}

function offer(o, users, c) {
    print "complete -c sudolp -n '__sudolp_runs" users "' -l " substr(name[o], 3) \
        (short[o] != "" ? " -s " substr(short[o], 2) : "") values(o, c) " -d " quote(text[o])
}

END {
    for (o = 1; o <= options; o++)
        if (argument[o] != "") valued = valued " " name[o] (short[o] != "" ? " " short[o] : "")
    print "# " notice
    print "# Prints the command on the line so far. Fails if one may still come."
    print "function __sudolp_command"
    print "    set -l words (commandline -opc)"
    print "    while set -q words[2]"
    print "        set -e words[1]"
    print "        if contains -- $words[1]" valued
    print "            set -e words[1]"
    print "        else if contains -- $words[1] " command_names()
    print "            echo $words[1]"
    print "            return 0"
    print "        else if not string match -qr -- '^-.' $words[1]"
    print "            echo " command[1]
    print "            return 0"
    print "        end"
    print "    end"
    print "    echo " command[1]
    print "    return 1"
    print "end"
    print "function __sudolp_runs\n    contains -- (__sudolp_command) $argv\nend"
    for (c = 1; c <= commands; c++)
        print "complete -c sudolp -n 'not __sudolp_command >/dev/null' -a " command[c] \
            " -d " quote(purpose[c])
    for (o = 1; o <= options; o++) {
        users = ""
        for (c = 1; c <= commands; c++)
            if (name[o] == "--format") offer(o, " " command[c], c)
            else if (applies(o, c)) users = users " " command[c]
        if (users != "") offer(o, users)
    }
}
