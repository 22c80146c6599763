@echo off
rem Runs GraphSpectra. Reads JAVA_HOME, JAVA_OPTS and GRAPHSPECTRA_CLASSPATH.
setlocal
set "ROOT=%~dp0.."
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "JARS=%ROOT%\lib\*"
if defined GRAPHSPECTRA_CLASSPATH set "JARS=%JARS%;%GRAPHSPECTRA_CLASSPATH%"
"%JAVA%" "@%ROOT%\conf\jvm.options" %JAVA_OPTS% -cp "%JARS%" io.github.graphspectra.cli.Main %*
exit /b %ERRORLEVEL%
