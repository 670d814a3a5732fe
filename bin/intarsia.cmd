@echo off
rem Starts Intarsia from a package, or from a checkout after "mvn package".
setlocal
set "INTARSIA_LIB=%~dp0..\lib"
if exist "%~dp0..\pom.xml" set "INTARSIA_LIB=%~dp0..\server\target\intarsia\lib"
if not exist "%INTARSIA_LIB%" (
  echo intarsia: the lib folder is missing. In a checkout, run "mvn package -DskipTests". 1>&2
  exit /b 2
)

rem A bare "java" would be looked for in the current folder first, which may be any project.
set "INTARSIA_JAVA="
for %%J in (java.exe) do set "INTARSIA_JAVA=%%~$PATH:J"
if defined JAVA_HOME if exist "%JAVA_HOME%\bin\java.exe" set "INTARSIA_JAVA=%JAVA_HOME%\bin\java.exe"
if not defined INTARSIA_JAVA (
  echo intarsia: needs Java 17 or later. Put java on PATH, or set JAVA_HOME. 1>&2
  exit /b 2
)

rem The release file of a Java tells its version without the cost of starting it.
set "INTARSIA_MAJOR=17"
for %%J in ("%INTARSIA_JAVA%") do set "INTARSIA_RELEASE=%%~dpJ..\release"
if exist "%INTARSIA_RELEASE%" for /f "usebackq tokens=1,2 delims==" %%A in ("%INTARSIA_RELEASE%") do (
  if "%%A"=="JAVA_VERSION" for /f "delims=.-+" %%M in ("%%~B") do set "INTARSIA_MAJOR=%%M"
)
if %INTARSIA_MAJOR% lss 17 (
  echo intarsia: needs Java 17 or later, but "%INTARSIA_JAVA%" is older. Set JAVA_HOME to a newer one. 1>&2
  exit /b 2
)

"%INTARSIA_JAVA%" -XX:+UseSerialGC -Xms32m -XX:TieredStopAtLevel=1 ^
  -XX:-UsePerfData -Dfile.encoding=UTF-8 "-Dintarsia.root=%~dp0.." ^
  -Xlog:disable -Xlog:all=warning:stderr -XX:+DisplayVMOutputToStderr ^
  %INTARSIA_JAVA_OPTS% -cp "%INTARSIA_LIB%\*" org.intarsia.server.front.cli.Main %*
exit /b %ERRORLEVEL%
