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

# does_the_main_job PREFIX: a file, a directory and a regression test, with the installed puzzles.
does_the_main_job() {
    sudolp=$1/bin/sudolp puzzles=$1/share/doc/sudolp/puzzles
    echo "$small" >puzzle.txt
    solves "$sudolp" --format line puzzle.txt
    run 0 "$puzzles"
    shows "$(tr -cd 1-9 <"$root/puzzles/inkala.solution")"
    run 0 check "$puzzles"
    shows ' 0 failed'
}

# has_files PREFIX FILE...: these under share/, with those that every install has.
has_files() {
    share=$1/share
    shift
    for file in bash-completion/completions/sudolp fish/vendor_completions.d/sudolp.fish \
        doc/sudolp/LICENSE "$@"; do
        must test -s "$share/$file"
    done
}

# shellcheck disable=SC2046 # pkg-config prints lists of words
has_libraries() {
    libraries=$(dirname "$(find "$1" -name libsudolp.a)")
    must readelf -d "$libraries/libsudolp.so"
    shows '[libsudolp.so.1]'
    must nm -D --defined-only --format=just-symbols "$libraries/libsudolp.so.1"
    sort "$out" >exported
    cat "$1"/include/sudolp/*.h | tr '\n' ' ' | grep -o 'SUDOLP_API [a-z][^(]*(' |
        sed 's/.*[ *]\(sudolp_[a-z0-9_]*\)(/\1/' | sort >declared
    must diff declared exported
    must readelf -SW "$libraries/libsudolp.a"
    ! grep -q 'lto_' "$out" || fail 'the archive is tied to the compiler that made it'
    build_outside "$1-user" -DCMAKE_PREFIX_PATH="$1"
    export PKG_CONFIG_LIBDIR="$libraries/pkgconfig"
    must gcc "$outside/main.c" -o dynamic $(pkg-config --cflags --libs sudolp)
    solves env LD_LIBRARY_PATH="$libraries" ./dynamic
    must clang -static "$outside/main.c" -o static $(pkg-config --static --cflags --libs sudolp)
    solves ./static
}

# The project has no e-mail address, so the errors that ask for one are the only ones allowed.
passes_lintian() {
    must lintian --fail-on none --tag-display-limit 0 "$1"
    ! grep '^E:' "$out" | grep -vE ': (malformed-contact|bogus-mail-host-in-debian-changelog) ' ||
        fail 'lintian found an error'
}

must cpack --config "$build/CPackConfig.cmake" -B packages
passes_lintian packages/sudolp_*.deb
must dpkg-deb --extract packages/sudolp_*.deb deb
has_files deb/usr zsh/vendor-completions/_sudolp
must cmp "$root/LICENSE" deb/usr/share/doc/sudolp/copyright
must gzip -dc deb/usr/share/doc/sudolp/changelog.gz
shows "sudolp ($(dpkg-deb --field packages/sudolp_*.deb Version)) "
must gzip -t deb/usr/share/man/man1/sudolp.1.gz
must mandoc -Tlint -Wwarning deb/usr/share/man/man1/sudolp.1.gz
does_the_main_job "$PWD/deb/usr"
has_libraries "$PWD/deb/usr"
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
must cmake -S clone -B clone/build -DCMAKE_BUILD_TYPE=None -DCMAKE_C_FLAGS=-O0
must cmake --build clone/build
must cmake --install clone/build --prefix "$PWD/first"
rm -rf clone
mv first moved
has_files moved zsh/site-functions/_sudolp man/man1/sudolp.1
does_the_main_job "$PWD/moved"
echo 'the installed clone works'

build_outside fetched -DCMAKE_C_FLAGS=-O0 -DREPOSITORY="file://$PWD/source"
must cmake --install fetched --prefix parent
must find parent ! -type d
prints parent/bin/in_c
must cmake -S "$outside" -B nested -DSOURCE="$PWD/source"
! grep -qE '^(CMOCKA|CPACK)_' fetched/CMakeCache.txt nested/CMakeCache.txt ||
    fail 'an embedded sudolp looks for cmocka or sets up CPack'
echo 'the embedded library works'
