# How check-readme runs an example: run_LANGUAGE FILE OUTPUT, from the root of a built checkout.

# Prints why this machine cannot run a language, or nothing.
why_not() {
  case $1 in
    python) python3 -c 'import fmcit' 2>/dev/null || echo "python3 lacks the package fmcit" ;;
    r) command -v Rscript >/dev/null || echo "Rscript is not installed" ;;
  esac
}

run_sh() {
  bash -euo pipefail "$1" </dev/null >"$2" 2>&1
}

run_r() {
  Rscript "$1" </dev/null >"$2" 2>&1
}

run_java() {
  local jars status=0
  jars=$(ls -td target/launcher/[0-9]* | head -n 1)
  {
    echo 'import java.nio.file.*; import java.util.*;'
    find fmcit-{core,baselines,io,sim,bench}/src/main/java -name '[A-Z]*.java' ! -path '*/internal/*' \
      -exec sed -n 's/^package \(.*\);/import \1.*;/p' {} + | sort -u
    echo 'class Example {'
    echo '  static DataSet data = TableReader.withDefaults().read(Path.of("examples/sem.csv")).data();'
    echo '  public static void main(String[] args) throws Exception {'
    cat "$1"
    echo '}}'
  } >"$scratch/Example.java"
  "${JAVA_HOME:+$JAVA_HOME/bin/}java" --add-modules jdk.incubator.vector -cp "$jars/*" \
    "$scratch/Example.java" </dev/null >"$2.all" 2>&1 || status=$?
  grep -Eiv '^(warning: using incubat|1 warning$)' "$2.all" >"$2" || true
  return $status
}

run_python() {
  [[ -n ${session_PID:-} ]] || coproc session { python3 "$root/scripts/manual/session.py"; }
  printf '%s\n' "$1" "$2" >&"${session[1]}"
  read -r <&"${session[0]}"
}

end_python() {
  local process=${session_PID:-}
  [[ -n $process ]] || return 0
  echo >&"${session[1]}"
  wait "$process"
}
