@echo off
rem Runs gaitbook from any directory. In a checkout it first builds the jar if that is missing or older than its sources.
setlocal
set "GAITBOOK_HOME=%~dp0"
set "GAITBOOK_JAR=%~dp0engine\target\gaitbook.jar"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

if not exist "%GAITBOOK_HOME%pom.xml" (
  set "GAITBOOK_JAR=%~dp0gaitbook.jar"
  goto run
)
if not exist "%GAITBOOK_JAR%" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:GAITBOOK_HOME; $built = (Get-Item -LiteralPath $env:GAITBOOK_JAR).LastWriteTime; if (@(Get-Item pom.xml, engine\pom.xml) + @(Get-ChildItem -Recurse engine\src\main, protocols, reports-templates) | Where-Object LastWriteTime -gt $built) { exit 1 }"
if not errorlevel 1 goto run

:build
echo Building gaitbook... 1>&2
pushd "%GAITBOOK_HOME%"
call mvnw.cmd -B -q -Dquick -Dmaven.test.skip=true -Dassembly.skipAssembly -pl engine package 1>&2
if errorlevel 1 (popd & exit /b 70)
popd

:run
"%JAVA%" -XX:+UseParallelGC -Djdk.console=java.base %JAVA_OPTS% -jar "%GAITBOOK_JAR%" %*
exit /b %errorlevel%
