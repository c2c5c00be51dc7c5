# Runs fmcit for Python, as a process group of its own: bash start.sh LIFELINE ARGUMENTS...
# The launcher supplies Java's options.
set -e

# Python holds the other end of this pipe and never writes to it. It closes however Python ends.
lifeline=$1
shift
{ read -r -u "$lifeline" || kill -KILL -- "-$$"; } </dev/null >/dev/null 2>&1 &

runtime=${BASH_SOURCE[0]%/*}/_runtime
# shellcheck source=../../../fmcit-cli/src/dist/bin/fmcit
source "$runtime/bin/fmcit"
fmcit_lib=$runtime/lib
fmcit_options=()

# Not beside the jars, where pip would leave the archive of classes behind.
cache=${XDG_CACHE_HOME:-$HOME/.cache}/fmcit
name_classes
classes=$cache/${classes##*/}
if [[ ! -e $classes ]] && mkdir -p "$cache" 2>/dev/null && [[ -w $cache ]]; then
  # Keep those of the last few installations.
  (cd "$cache" && ls -td classes-* | tail -n +4 | xargs rm -rf) 2>/dev/null
  write_classes "$runtime/examples/sem.csv"
fi
use_classes
start_fmcit "$@"
