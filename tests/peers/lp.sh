# `sudolp lp` reads each form that glpsol and cbc write, and reaches the optimum of the relaxation.
# shellcheck shell=sh source=tests/cli/lib.sh
. tests/cli/lib.sh

cat >model.mod <<'END'
var a; var b >= -3, <= 4; var c <= -1; var d integer >= 0; var e binary; var unused >= 1;
var x{1..2, 1..2} >= 0;
minimize cost: a - 2 * b - c - d - e + sum{i in 1..2, j in 1..2} (i + j / 8) * x[i, j] + 5;
s.t. ranged: -2 <= a + b <= 6;
s.t. cap: 2 * d + e <= 8;
s.t. need{i in 1..2}: sum{j in 1..2} x[i, j] = i;
s.t. empty: 0 * unused >= -1;
END
glpsol --math model.mod --nomip -o answer --wmps fixed --wfreemps free --wlp lp >"$out" 2>"$err" ||
    fail 'glpsol failed'
optimum=$(awk '/^Objective:/ { print $4 }' answer)

# glpsol's MPS has no place for a constant from MathProg, and its LP form has only a comment.
for form in fixed free lp; do
    run 0 lp --format line "$form"
    prints "optimal $(awk -v z="$optimum" 'BEGIN { print z - 5 }')"
done
warns 'the constant 5 is in a comment'

# GLPK adds the right side of the objective, where other solvers subtract it.
printf 'NAME\nROWS\n N z\nCOLUMNS\n x z 1\nRHS\n b z 7\nENDATA\n' >constant
glpsol --freemps constant -o answer --wmps fixed >"$out" 2>"$err" || fail 'glpsol failed'
run 0 lp --format line fixed
prints "optimal $(awk '/^Objective:/ { print $4 }' answer)"

# CBC writes an upper bound alone as that bound and then `Free`.
cp lp glpk.lp
cbc glpk.lp -presolve off -export cbc.lp >"$out" 2>"$err" || fail 'cbc failed'
run 0 lp --format line cbc.lp
prints "optimal $(awk -v z="$optimum" 'BEGIN { print z - 5 }')"
echo "peers: the forms of glpsol and cbc are read"
