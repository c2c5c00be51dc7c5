# How check-readme runs an example: run_LANGUAGE FILE OUTPUT, from the root of a built checkout.

jars=$PWD/$(ls -td target/launcher/[0-9]* | head -n 1)
has_libraries='from importlib.util import find_spec; assert find_spec("pandas") and find_spec("causallearn")'

# Prints why this machine cannot run a language, or nothing.
why_not() {
  case $1 in
    python) python3 -c "$has_libraries" 2>/dev/null || echo "python3 lacks pandas or causal-learn" ;;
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
  local tools=${JAVA_HOME:+$JAVA_HOME/bin/} status=0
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
  "${tools}javac" -J-XX:TieredStopAtLevel=1 -proc:none -cp "$jars/*" "$scratch/Example.java" >"$2" 2>&1 || return
  "${tools}java" --add-modules jdk.incubator.vector -cp "$jars/*:$scratch" Example \
    </dev/null >"$2.all" 2>&1 || status=$?
  grep -v '^WARNING: Using incubator' "$2.all" >"$2" || true
  return $status
}

# The checkout's package, laid out as in the wheel but with the jars that ./fmcit has built already.
stage_package() {
  local runtime=$scratch/site/fmcit/_runtime
  [[ ! -d $runtime ]] || return 0
  mkdir -p "$runtime" "$scratch/site/fmcit.dist-info"
  printf 'Name: fmcit\nVersion: 0\n' >"$scratch/site/fmcit.dist-info/METADATA"
  cp -R python/src/fmcit "$scratch/site"
  ln -s "$PWD/fmcit-cli/src/dist/bin" "$PWD/examples" "$runtime"
  ln -s "$jars" "$runtime/lib"
}

run_python() {
  if [[ -z ${session_PID:-} ]]; then
    stage_package
    coproc session {
      PYTHONPATH=$scratch/site XDG_CACHE_HOME=$scratch/cache python3 "$root/scripts/manual/session.py"
    }
  fi
  printf '%s\n' "$1" "$2" >&"${session[1]}"
  read -r <&"${session[0]}"
}

end_python() {
  local process=${session_PID:-}
  [[ -n $process ]] || return 0
  echo >&"${session[1]}"
  wait "$process"
}
