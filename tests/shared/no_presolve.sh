# The model as formulated gives the same answers on every 25th puzzle of top1465.
# SUDOLP_FULL=1 takes them all.
. tests/shared/lib.sh

step=25
[ "${SUDOLP_FULL:-0}" = 0 ] || step=1
for extension in txt solution; do
    awk -v step="$step" 'NR % step == 0' "$corpus/classic/top1465.$extension" >"$scratch/top1465.$extension"
done
expect_passes "$scratch/top1465.txt" --no-presolve
