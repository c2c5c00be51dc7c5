@echo off
rem Starts fmcit from the jars in ..\lib. It reads JAVA_HOME, JAVA_OPTS and FMCIT_CLASSPATH.
rem The script fmcit beside it gives the reasons for the options.
setlocal
set "FMCIT_JAVA=java"
if defined JAVA_HOME set "FMCIT_JAVA=%JAVA_HOME:"=%\bin\java"
set "FMCIT_JARS=%~dp0..\lib\*"
if defined FMCIT_CLASSPATH set "FMCIT_JARS=%FMCIT_JARS%;%FMCIT_CLASSPATH%"

rem fmcit writes UTF-8, to a file as to the console, so the console gets that code page for the run.
rem chcp answers as in "Active code page: 437" or "Aktive Codepage: 850.", and would eat piped input.
set "FMCIT_CHCP=%SystemRoot%\System32\chcp.com"
set "FMCIT_PAGE="
for /f "tokens=2 delims=:." %%p in ('%FMCIT_CHCP% ^<nul 2^>nul') do set /a "FMCIT_PAGE=%%p"
if "%FMCIT_PAGE%"=="0" set "FMCIT_PAGE="
if "%FMCIT_PAGE%"=="65001" set "FMCIT_PAGE="
if defined FMCIT_PAGE "%FMCIT_CHCP%" 65001 <nul >nul 2>nul

"%FMCIT_JAVA%" --add-modules jdk.incubator.vector -Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0 ^
  -XX:MaxRAMPercentage=60 -XX:+DisplayVMOutputToStderr -Djava.awt.headless=true -Dfile.encoding=UTF-8 ^
  -XX:Tier3InvocationThreshold=800 -XX:Tier3MinInvocationThreshold=100 ^
  -XX:Tier3CompileThreshold=3000 -XX:Tier3BackEdgeThreshold=8000 ^
  -XX:Tier4InvocationThreshold=50000 -XX:Tier4MinInvocationThreshold=3000 ^
  -XX:Tier4CompileThreshold=200000 -XX:Tier4BackEdgeThreshold=600000 ^
  -XX:-PartialPeelLoop -XX:-LoopUnswitching ^
  -XX:-UseProfiledLoopPredicate -XX:MaxInlineSize=20 ^
  -XX:FreqInlineSize=40 -XX:InlineSmallCode=500 -XX:CompileCommand=quiet ^
  "-XX:CompileCommand=CompileThresholdScaling,org.fmcit.backend.internal.Vector*::*,0.0006" ^
  "-XX:CompileCommand=dontinline,org.fmcit.backend.internal.Vector*::*" ^
  "-XX:CompileCommand=BackgroundCompilation,org.fmcit.backend.internal.Vector*::*,false" ^
  "-XX:CompileCommand=CompileThresholdScaling,org.fmcit.internal.linalg.Vector*::*,0.0006" ^
  "-XX:CompileCommand=dontinline,org.fmcit.internal.linalg.Vector*::*" ^
  "-XX:CompileCommand=BackgroundCompilation,org.fmcit.internal.linalg.Vector*::*,false" ^
  "-Dfmcit.chcp=%FMCIT_CHCP%" "-Dfmcit.codepage=%FMCIT_PAGE%" -Dsun.misc.unsafe.memory.access=allow ^
  --enable-native-access=ALL-UNNAMED %JAVA_OPTS% -cp "%FMCIT_JARS%" org.fmcit.cli.Main %*
set "FMCIT_STATUS=%ERRORLEVEL%"
if defined FMCIT_PAGE "%FMCIT_CHCP%" %FMCIT_PAGE% <nul >nul 2>nul
exit /b %FMCIT_STATUS%
