# Made from sudolp --help by tests/cli/manuals.sh. Do not edit.
# Prints the command on the line so far. Fails if one may still come.
function __sudolp_command
    set -l words (commandline -opc)
    while set -q words[2]
        set -e words[1]
        if contains -- $words[1] --format --color --box --size --alphabet --rules --columns --paper --feedback --seed --max-rounds --model --max-guesses --time-limit --max-memory --limit --expected --junit --count --symmetry --difficulty --level --output -o --output-dir --jobs -j
            set -e words[1]
        else if contains -- $words[1] solve check count candidates convert explain rate export hint play generate prove verify lp
            echo $words[1]
            return 0
        else if not string match -qr -- '^-.' $words[1]
            echo solve
            return 0
        end
    end
    echo solve
    return 1
end
function __sudolp_runs
    contains -- (__sudolp_command) $argv
end
complete -c sudolp -n 'not __sudolp_command >/dev/null' -a solve -d 'solve, and settle whether the solution is unique (the default)'
complete -c sudolp -n 'not __sudolp_command >/dev/null' -a check -d 'solve, and compare with the known solutions'
complete -c sudolp -n 'not __sudolp_command >/dev/null' -a count -d 'count the solutions'
complete -c sudolp -n 'not __sudolp_command >/dev/null' -a candidates -d 'give the digits that each cell has in some solution'
complete -c sudolp -n 'not __sudolp_command >/dev/null' -a convert -d 'print the puzzles as read, unsolved'
complete -c sudolp -n 'not __sudolp_command >/dev/null' -a explain -d 'solve, and tell each step'
complete -c sudolp -n 'not __sudolp_command >/dev/null' -a rate -d 'say how hard a puzzle is: easy, medium, hard or expert'
complete -c sudolp -n 'not __sudolp_command >/dev/null' -a export -d 'write the LP for another solver, or draw its matrix'
complete -c sudolp -n 'not __sudolp_command >/dev/null' -a hint -d 'give the easiest empty cell, and the reason'
complete -c sudolp -n 'not __sudolp_command >/dev/null' -a play -d 'play a new puzzle, a given one, or a saved game'
complete -c sudolp -n 'not __sudolp_command >/dev/null' -a generate -d 'make new puzzles, each with one solution'
complete -c sudolp -n 'not __sudolp_command >/dev/null' -a prove -d 'write a certificate that there is one solution, or none'
complete -c sudolp -n 'not __sudolp_command >/dev/null' -a verify -d 'check a puzzle\'s certificate, which is the last argument'
complete -c sudolp -n 'not __sudolp_command >/dev/null' -a lp -d 'solve a linear program of your own, in MPS or CPLEX LP form'
complete -c sudolp -n '__sudolp_runs solve' -l format -x -a 'auto grid line json csv link svg html' -d 'auto is grid for one puzzle, line for several, mps for export'
complete -c sudolp -n '__sudolp_runs check' -l format -x -a 'auto grid line json csv' -d 'auto is grid for one puzzle, line for several, mps for export'
complete -c sudolp -n '__sudolp_runs count' -l format -x -a 'auto grid line json csv' -d 'auto is grid for one puzzle, line for several, mps for export'
complete -c sudolp -n '__sudolp_runs candidates' -l format -x -a 'auto grid line json csv' -d 'auto is grid for one puzzle, line for several, mps for export'
complete -c sudolp -n '__sudolp_runs convert' -l format -x -a 'auto grid line json csv link svg html' -d 'auto is grid for one puzzle, line for several, mps for export'
complete -c sudolp -n '__sudolp_runs explain' -l format -x -a 'auto grid json svg html' -d 'auto is grid for one puzzle, line for several, mps for export'
complete -c sudolp -n '__sudolp_runs rate' -l format -x -a 'auto line json csv' -d 'auto is grid for one puzzle, line for several, mps for export'
complete -c sudolp -n '__sudolp_runs export' -l format -x -a 'auto svg mps lp mtx' -d 'auto is grid for one puzzle, line for several, mps for export'
complete -c sudolp -n '__sudolp_runs hint' -l format -x -a 'auto grid line json csv' -d 'auto is grid for one puzzle, line for several, mps for export'
complete -c sudolp -n '__sudolp_runs play' -l format -x -a 'auto grid' -d 'auto is grid for one puzzle, line for several, mps for export'
complete -c sudolp -n '__sudolp_runs generate' -l format -x -a 'auto grid line json csv link svg html' -d 'auto is grid for one puzzle, line for several, mps for export'
complete -c sudolp -n '__sudolp_runs prove' -l format -x -a 'auto grid line json csv' -d 'auto is grid for one puzzle, line for several, mps for export'
complete -c sudolp -n '__sudolp_runs verify' -l format -x -a 'auto grid line json csv' -d 'auto is grid for one puzzle, line for several, mps for export'
complete -c sudolp -n '__sudolp_runs lp' -l format -x -a 'auto grid line json' -d 'auto is grid for one puzzle, line for several, mps for export'
complete -c sudolp -n '__sudolp_runs solve check count candidates convert explain rate export hint play generate prove verify' -l color -x -a 'auto always never' -d 'blue filled digits; auto obeys NO_COLOR'
complete -c sudolp -n '__sudolp_runs solve check count candidates convert explain rate export hint play generate prove verify' -l box -x -d 'boxes of R rows and C columns, such as 3x2'
complete -c sudolp -n '__sudolp_runs solve check count candidates convert explain rate export hint play generate prove verify' -l size -x -d 'the side of a new grid, or where the input leaves it open'
complete -c sudolp -n '__sudolp_runs solve check count candidates convert explain rate export hint play generate prove verify' -l alphabet -x -d '1-G, 0-F, A-P, numbers, or the symbols in order'
complete -c sudolp -n '__sudolp_runs solve check count candidates convert explain rate export hint play generate prove verify' -l rules -x -a '(__fish_append , diagonal windoku anti-knight anti-king diagonal-up diagonal-down disjoint nonconsecutive negative-ratio negative-xv)' -d 'any of diagonal, windoku, anti-knight, anti-king, diagonal-up, diagonal-down, disjoint, nonconsecutive, negative-ratio, negative-xv'
complete -c sudolp -n '__sudolp_runs solve check count candidates convert explain rate export hint play generate prove verify' -l strict -d 'a note on what was skipped makes its puzzle invalid'
complete -c sudolp -n '__sudolp_runs solve check count candidates convert explain rate export hint play generate prove verify lp' -l quiet -d 'print no notes to standard error'
complete -c sudolp -n '__sudolp_runs solve check count candidates convert explain rate export hint play generate prove verify lp' -l help -d 'print this help'
complete -c sudolp -n '__sudolp_runs solve check count candidates convert explain rate export hint play generate prove verify lp' -l version -d 'print the version'
complete -c sudolp -n '__sudolp_runs solve check count candidates convert rate hint generate prove verify' -l columns -x -d 'write CSV with these columns, such as id,status'
complete -c sudolp -n '__sudolp_runs solve convert generate' -l paper -x -a 'a4 letter' -d 'for the pages of --format html'
complete -c sudolp -n '__sudolp_runs solve check explain' -l first -d 'stop at the first solution'
complete -c sudolp -n '__sudolp_runs solve check explain' -l feedback -x -a 'search random reweight none guess' -d 'what happens to a fractional point'
complete -c sudolp -n '__sudolp_runs solve check explain play generate' -l seed -x -d 'for new puzzles (default fresh), rounds (1) or the first vertex'
complete -c sudolp -n '__sudolp_runs solve check explain' -l max-rounds -x -d 're-solves of random or reweight (default 10000)'
complete -c sudolp -n '__sudolp_runs solve check count candidates explain export' -l model -x -a 'l1 box residual free' -d 'how the puzzle is stated as an LP'
complete -c sudolp -n '__sudolp_runs solve check count candidates explain' -l no-presolve -d 'give the simplex the model as formulated'
complete -c sudolp -n '__sudolp_runs solve check count candidates explain rate hint play generate prove' -l max-guesses -x -d 'give up on a puzzle after N guesses'
complete -c sudolp -n '__sudolp_runs solve check count candidates explain rate hint play generate prove lp' -l time-limit -x -d 'give up on a puzzle or LP after this long'
complete -c sudolp -n '__sudolp_runs solve check count candidates explain rate export hint play generate prove lp' -l max-memory -x -d 'limit the workspace, in bytes or K, M, G (default 1G)'
complete -c sudolp -n '__sudolp_runs count' -l limit -x -d 'stop counting at N solutions (default 10000)'
complete -c sudolp -n '__sudolp_runs count' -l all -d 'print each solution before the count'
complete -c sudolp -n '__sudolp_runs check' -l expected -x -a '(__fish_complete_directories)' -d 'the known solutions, as --output-dir wrote them'
complete -c sudolp -n '__sudolp_runs check' -l junit -r -d 'also write a JUnit XML report'
complete -c sudolp -n '__sudolp_runs explain' -l verbose -d 'tell the whole solve'
complete -c sudolp -n '__sudolp_runs explain lp' -l trace -d 'show each pivot, and the tableau while it fits'
complete -c sudolp -n '__sudolp_runs export' -l presolved -d 'write the LP that presolve hands to the simplex'
complete -c sudolp -n '__sudolp_runs export' -l integer -d 'mark x as binary, in mps and lp'
complete -c sudolp -n '__sudolp_runs generate' -l count -x -d 'make N puzzles (default 1)'
complete -c sudolp -n '__sudolp_runs play generate' -l symmetry -x -a 'none rotate180 rotate90 mirror flip diagonal' -d 'of a new puzzle\'s clues'
complete -c sudolp -n '__sudolp_runs play generate' -l difficulty -x -a 'any easy medium hard expert' -d 'of a new puzzle'
complete -c sudolp -n '__sudolp_runs play generate' -l level -x -a 'any presolve lp guess' -d 'what a new puzzle needs, as rate says it'
complete -c sudolp -n '__sudolp_runs solve check count candidates convert explain rate export hint generate prove verify lp' -l output -s o -r -d 'write the results to FILE, whole or not at all'
complete -c sudolp -n '__sudolp_runs solve prove' -l output-dir -x -a '(__fish_complete_directories)' -d 'mirror the inputs in DIR as .solution or .vipr files'
complete -c sudolp -n '__sudolp_runs solve check count candidates convert explain rate export hint generate prove verify' -l jobs -s j -x -d 'work on N puzzles at once (default all cores)'
complete -c sudolp -n '__sudolp_runs solve check count candidates convert explain rate export hint generate prove verify' -l stats -d 'print totals and the time to standard error'
