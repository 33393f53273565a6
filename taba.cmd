@echo off
rem Builds grader\target\taba.jar when it is missing or stale, then runs it.
setlocal DisableDelayedExpansion
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "FLAGS=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData -Xmx256m"
set "HERE=%~dp0"
set "JAR=grader\target\taba.jar"

rem Java cannot take a path with letters outside the code page. So the JAR is named by a relative
rem path if it can be, and otherwise by the folder's short name, which has none.
set "FROM=%~sdp0"
if /i "%CD%\"=="%HERE%" set "FROM="

pushd "%HERE%"
"%JAVA%" %FLAGS% -cp %JAR% taba.grader.cli.BuildCheck >nul 2>nul
if not errorlevel 1 goto run
"%JAVA%" %FLAGS% -version >nul 2>nul
if errorlevel 1 goto noJava
echo taba: building %JAR% ... 1>&2
call mvn -B -q -Dquick -Dmaven.test.skip package 1>&2
if errorlevel 1 goto noBuild

:run
popd
"%JAVA%" %FLAGS% -jar "%FROM%%JAR%" %*
set "STATUS=%ERRORLEVEL%"
if not "%STATUS%"=="1" exit /b %STATUS%
rem Java also exits with 1 if it cannot open the JAR.
"%JAVA%" %FLAGS% --dry-run -jar "%FROM%%JAR%" >nul 2>nul
if not errorlevel 1 exit /b 1
echo taba: Java cannot read this folder's path. Run taba from its own folder, or move that to a path of plain letters. 1>&2
exit /b 3

:noJava
popd
echo taba: Java 17 or later is needed. Install a JDK, or set JAVA_HOME to its folder. 1>&2
exit /b 3

:noBuild
popd
echo taba: the build failed. It needs a JDK, and Maven on the PATH. 1>&2
exit /b 3
