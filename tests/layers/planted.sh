#!/bin/sh
# tests/layers/run passes a small tree that keeps the table, and names each fault planted in it.
set -eu
run=$(dirname "$0")/run
tree=$(mktemp -d)
trap 'rm -rf "$tree"' EXIT

# put FILE LINE
put() {
    mkdir -p "$(dirname "$tree/src/$1")"
    printf '%s\n' "$2" >"$tree/src/$1"
}

# refused FILE LINE MESSAGE
refused() {
    put "$1" "$2"
    if "$run" "$tree" 2>"$tree/log" || ! grep -qF "$3" "$tree/log"; then
        echo "$1 with '$2' was not refused with '$3'" >&2
        cat "$tree/log" >&2
        exit 1
    fi
    rm "$tree/src/$1"
}

for folder in base lp puzzle draw read read/text read/syntax read/formats cli/options; do
    put "$folder/a.h" ''
done
put feedback/a.h '#include "puzzle/a.h"'
put read/formats/b.h '#include "read/text/a.h"'
put cli/commands/a.h '#include "../options/a.h"'
put lp/one.c 'int two(void); int one(void) { return two(); }'
put lp/two.c 'int three(void); int two(void) { return three(); }'
"$run" "$tree"

refused lp/x.h '#include "puzzle/a.h"' 'src/lp/x.h:1: lp may not use puzzle'
refused lp/x.h '#include "../puzzle/a.h"' 'lp may not use puzzle'
refused lp/x.h '#  include <puzzle/a.h>' 'lp may not use puzzle'
refused write/x.h '#include "draw/a.h"' 'write may not use draw'
refused verify/x.h '#include "lp/a.h"' 'verify may not use lp'
refused cli/commands/x.h '#include "base/a.h"' 'cli may not use base'
refused read/text/x.h '#include "read/syntax/a.h"' 'read/text may not use read/syntax'
refused read/syntax/x.h '#include "read/formats/a.h"' 'read/syntax may not use read/formats'
refused other/x.h '' 'src/other/x.h: its folder is not in the table'
refused read/other/x.h '' 'its folder is not in the table'
refused x.h '' 'its folder is not in the table'
refused lp/three.c 'int one(void); int three(void) { return one(); }' 'in a circle'
echo "every planted fault was refused"
