@echo off
rem Runs nerode on Windows. In a checkout, run "mvn package" first.
rem NERODE_JAVA_OPTS holds further options for Java, such as -Xmx2g.
setlocal
set "JAR=%~dp0..\lib\nerode.jar"
if not exist "%JAR%" set "JAR=%~dp0..\target\nerode.jar"
if not exist "%JAR%" (
  echo nerode: the jar is missing; run "mvn package" first 1>&2
  exit /b 2
)
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "QUICK=-XX:TieredStopAtLevel=1"
if "%~1"=="serve" set "QUICK="
"%JAVA%" %QUICK% %NERODE_JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%
