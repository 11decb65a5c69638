# shellcheck shell=sh source=tests/cli/lib.sh
# Packs a finished build, installs it outside the checkout, and uses what was installed:
#
#     sh tests/package/package.sh BUILD_DIRECTORY
build=$(cd "${1:?usage: sh tests/package/package.sh BUILD_DIRECTORY}" && pwd)
. tests/cli/lib.sh
outside=$root/tests/package/outside

# must COMMAND...: shows what it printed only if it fails.
must() {
    last="($*)"
    "$@" >"$out" 2>"$err" || fail "exit status $?"
}

solves() {
    must "$@"
    prints "$small_solution"
}

# build_outside DIRECTORY CMAKE_OPTION...
build_outside() {
    must cmake -S "$outside" -B "$@"
    must cmake --build "$1"
    for program in in_c in_cpp with_shared; do
        solves "$1/$program"
    done
}

check_files() {
    for file in bash-completion/completions/sudolp zsh/site-functions/_sudolp \
        fish/vendor_completions.d/sudolp.fish doc/sudolp/LICENSE; do
        must test -s "$1/share/$file"
    done
    must mandoc -Tlint -Wwarning "$1/share/man/man1/sudolp.1"
    must readelf -d "$libraries/libsudolp.so"
    shows '[libsudolp.so.1]'
    must nm -D --defined-only --format=just-symbols "$libraries/libsudolp.so.1"
    sort "$out" >exported
    cat "$1"/include/sudolp/*.h | tr '\n' ' ' | grep -o 'SUDOLP_API [a-z][^(]*(' |
        sed 's/.*[ *]\(sudolp_[a-z0-9_]*\)(/\1/' | sort >declared
    must diff declared exported
    must readelf -SW "$libraries/libsudolp.a"
    ! grep -q 'lto_' "$out" || fail 'the archive is tied to the compiler that made it'
}

# use PREFIX
# shellcheck disable=SC2046 # pkg-config prints lists of words
use() {
    sudolp=$1/bin/sudolp libraries=$(dirname "$(find "$1" -name libsudolp.a)")
    check_files "$1"
    solves "$sudolp" --format line "$small"
    run 0 "$1/share/doc/sudolp/puzzles"
    shows "$(tr -cd 1-9 <"$root/puzzles/inkala.solution")"
    build_outside "$1-user" -DCMAKE_PREFIX_PATH="$1"
    export PKG_CONFIG_LIBDIR="$libraries/pkgconfig"
    must gcc "$outside/main.c" -o dynamic $(pkg-config --cflags --libs sudolp)
    solves env LD_LIBRARY_PATH="$libraries" ./dynamic
    must clang -static "$outside/main.c" -o static $(pkg-config --static --cflags --libs sudolp)
    solves ./static
}

must cpack --config "$build/CPackConfig.cmake" -B packages
must dpkg-deb --extract packages/sudolp_*.deb deb
must test -s deb/usr/share/zsh/vendor-completions/_sudolp
use "$PWD/deb/usr"
echo 'the .deb works'

# The repository is made of the source archive, so the clone also shows that the archive is whole.
must cpack --config "$build/CPackSourceConfig.cmake" -B packages
mkdir source
must tar -xzf packages/sudolp-*.tar.gz -C source --strip-components 1
must find source -name CMakeCache.txt -o -name .git -o -name '*.o' -o -path 'source/build*'
prints
must git init --initial-branch main source
must git -C source add .
must git -C source -c user.name='The sudolp authors' -c user.email= -c commit.gpgsign=false \
    commit -m 'Unpack the source archive'
must git clone "file://$PWD/source" clone
must cmake -S clone -B clone/build -DCMAKE_BUILD_TYPE=None
must cmake --build clone/build
must cmake --install clone/build --prefix "$PWD/first"
rm -rf clone
mv first moved
use "$PWD/moved"
echo 'the installed clone works'

build_outside fetched -DREPOSITORY="file://$PWD/source"
must cmake --install fetched --prefix parent
must find parent ! -type d
prints parent/bin/in_c
must cmake -S "$outside" -B nested -DSOURCE="$PWD/source"
! grep -qE '^(CMOCKA|CPACK)_' fetched/CMakeCache.txt nested/CMakeCache.txt ||
    fail 'an embedded sudolp looks for cmocka or sets up CPack'
echo 'the embedded library works'
