# shellcheck shell=sh source=tests/cli/lib.sh
# src/cli/platform/windows.c, and the DLL, under Wine:
#
#     sh tests/cross/windows.sh PATH_TO_SUDOLP WINDOWS_BUILD_DIRECTORY
set -eu
windows=$(realpath "${2:?}")
wineboot --init >/dev/null 2>&1
sh tests/cross/same.sh "$1" wine "$windows/sudolp.exe"
. tests/cli/lib.sh
sudolp=$scratch/sudolp
printf '#!/bin/sh\nexec wine "%s" "$@"\n' "$windows/sudolp.exe" >"$sudolp"
chmod +x "$sudolp"

mkdir -p in/deep
echo "$small" >in/a.txt
echo "$small" >in/deep/数独.txt
run 0 'in\deep'
shows in/deep/数独.txt
run 0 --format line 'in\*.txt'
prints "$small_solution"
run 0 --output-dir 'out\new' in
holds out/new/deep/数独.solution "$small_solution"

echo old >answers.txt
run 0 --format line -o answers.txt in/a.txt
holds answers.txt "$small_solution"
run 2 -o IN/A.TXT in/a.txt
warns 'which is an input'
holds in/a.txt "$small"
[ -z "$(find . -name '*.tmp')" ] || fail 'a draft was left'
run 0 -o NUL in/a.txt
run 0 check --junit report.xml "$root/puzzles/inkala.txt"
grep -q '<testcase' report.xml || fail 'expected a test case in the report'

# In text mode, the byte 26 would end the input.
printf '# \032\r\n%s\r\n' "$small" | run 0 --format line
prints "$small_solution"
run 2 </dev/null
warns 'the input is empty'

repeat 20000 "$small" >many.txt
"$sudolp" many.txt 2>"$err" | head -n 1 >"$out"
prints "$small_solution"
[ ! -s "$err" ] || fail 'a closed pipe is no error'

cp "$windows/libsudolp.dll" .
x86_64-w64-mingw32-gcc -I"$root/include" "$root/tests/package/outside/main.c" libsudolp.dll -o user.exe
[ "$(wine user.exe | tr -d '\r')" = "$small_solution" ] || fail 'a program that uses the DLL failed'
echo 'files, directories, pipes and the DLL work under wine'
