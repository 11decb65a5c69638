# shellcheck shell=sh source=tests/cli/lib.sh
# Writing a file changes its bytes and nothing else, and leaves no draft behind.
. tests/cli/lib.sh

writes() {
    run 0 --format line -o "$1" $small
    holds "$1" $small_solution
}

no_draft() {
    [ -z "$(find . -name '*.tmp')" ] || fail 'a draft was left'
}

# The number of links, the owner and the permissions.
describe() {
    ls -ln "$1" | awk '{ print $1, $2, $3, $4 }'
}

long=$(repeat 255 n | tr -d '\n')
writes "$long"
writes "$long"
writes "$(repeat 85 € | tr -d '\n')"
run 2 -o "${long}n" $small
warns 'cannot write'
no_draft
if is_iso_build; then exit 0; fi

mkdir links
ln -s ../new.txt links/second
ln -s second links/first
ln -s "$PWD/absolute.txt" links/absolute
ln -s nowhere/new.txt astray
ln -s loop loop
writes links/first
writes links/absolute
holds new.txt $small_solution
holds absolute.txt $small_solution
for link in astray loop; do
    run 2 -o $link $small
    warns "cannot write $link"
done
for link in links/* astray loop; do
    [ -L "$link" ] || fail "$link was replaced"
done

echo short >one
ln one other
for lines in 1 9; do
    repeat $lines 'old bytes' >one
    writes one
    holds other $small_solution
done
repeat 2000 $small >many.txt
run 0 --format line -o one many.txt
holds other "$(repeat 2000 $small_solution)"

# Only root can give a file away.
echo old >theirs
chmod 640 theirs
[ "$(id -u)" -ne 0 ] || chown 4321:8765 theirs 2>/dev/null || :
before=$(describe theirs)
writes theirs
[ "$(describe theirs)" = "$before" ] || fail 'the owner or the permissions changed'

# Signals that ask for a stop, and signals that end the program at once.
for signal in TERM HUP USR1 USR2 ALRM; do
    echo old >one
    last="-o one, and SIG$signal" code=0
    yes $small 2>/dev/null | "$sudolp" -o one 2>"$err" &
    until [ -s one.0.tmp ]; do
        kill -0 $! || fail 'it ended before the signal'
        sleep 0.02
    done
    # Under nohup SIGHUP is ignored, and must stay so.
    if sh -c "kill -$signal \$\$" 2>/dev/null; then signal=TERM; fi 2>/dev/null
    kill -$signal $!
    wait $! 2>/dev/null || code=$?
    [ "$(kill -l $code)" = $signal ] || fail "exit status $code"
    holds other old
    no_draft
done

# A second signal ends a run that cannot stop, here because nothing reads its errors.
mkfifo errors
exec 3<>errors
repeat 20000 $clash | sed 's/$/x/' >bad.txt
last='-o one bad.txt, and SIGTERM until it ends'
"$sudolp" -o one bad.txt 2>errors &
until [ -e one.0.tmp ]; do
    kill -0 $! || fail 'it ended before the signal'
    sleep 0.02
done
sleep 0.2
while kill -TERM $! 2>/dev/null; do sleep 0.1; done
holds other old
no_draft
