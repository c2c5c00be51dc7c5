# Succeeds if two files hold the same words. Spacing may differ. So may the last digits of a number,
# which depend on the processor: two numbers agree within 2%, or if both are vanishing p-values.
function size(value) { return value < 0 ? -value : value }

function agree(a, b) {
  if (a "" == b "") return 1
  if (a !~ NUMBER || b !~ NUMBER) return 0
  return size(a - b) <= 0.02 * size(a + 0) || (size(a + 0) < 1e-9 && size(b + 0) < 1e-9)
}

BEGIN { NUMBER = "^-?[0-9]+([.][0-9]+)?([eE][-+]?[0-9]+)?$" }

{
  gsub(/[][(),;]/, " & ")
  for (i = 1; i <= NF; i++) {
    word = $i
    sub(/[.]$/, "", word)
    if (FILENAME == ARGV[1]) shown[++shownCount] = word
    else real[++realCount] = word
  }
}

END {
  if (shownCount != realCount) exit 1
  for (i = 1; i <= shownCount; i++) if (!agree(shown[i], real[i])) exit 1
}
