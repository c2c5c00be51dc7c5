# What the checks share: the checkout as $root, a scratch folder as $scratch, and a way to fail.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
exec 3>&2

fail() {
  echo "FAILED: $*" >&3
  exit 1
}

# expect PATTERN COMMAND...: the command succeeds, and its standard output matches the pattern.
expect() {
  local pattern=$1 output
  shift
  output=$("$@") || fail "status $? from: $*"
  grep -Eq -- "$pattern" <<<"$output" || fail "no '$pattern' in the output of: $*"$'\n'"$output"
}

maven() {
  mvn --batch-mode --quiet -Dstyle.color=never "$@"
}
