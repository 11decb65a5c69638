# Variant puzzles have their known solutions, and no others, also after `convert`.
. tests/shared/lib.sh

variants=$corpus/variants
for name in diagonal windoku jigsaw killer; do
    case $name in
    diagonal | windoku) set -- --rules $name ;;
    *) set -- ;;
    esac
    expect_passes "$variants/$name.txt" "$@"
    "$sudolp" convert --format grid "$@" "$variants/$name.txt" >"$scratch/$name-form.txt"
    cp "$variants/$name.solution" "$scratch/$name-form.solution"
    expect_passes "$scratch/$name-form.txt"
done
