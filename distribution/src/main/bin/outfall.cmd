@echo off
rem Starts the server or the command line. JAVA_HOME chooses the Java runtime and OUTFALL_JAVA_OPTS adds to its options.
setlocal
set "home=%~dp0.."
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
set "jar=%home%\cli\cli.jar"
set "command="
if "%~1"=="" set "command=serve"
for %%c in ("" "serve" "backup" "restore") do if "%~1"=="%%~c" set "jar=%home%\quarkus-app\quarkus-run.jar"
"%java%" -XX:+UseSerialGC -Dfile.encoding=UTF-8 -Djava.awt.headless=true "-Doutfall.home=%home%" %OUTFALL_JAVA_OPTS% -jar "%jar%" %command% %*
exit /b %errorlevel%
