@echo off
rem Runs GraphSpectra. Reads JAVA_HOME, JAVA_OPTS and GRAPHSPECTRA_CLASSPATH.
setlocal
set "ROOT=%~dp0.."
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "JARS=%ROOT%\lib\*"
if defined GRAPHSPECTRA_CLASSPATH set "JARS=%JARS%;%GRAPHSPECTRA_CLASSPATH%"
rem The serial collector starts fastest, but the JVM refuses to start with two.
set "COLLECTOR=-XX:+UseSerialGC"
set | findstr /r /c:"JAVA.*_OPT.*=.*-XX:+Use[A-Za-z1]*GC\>" >nul && set "COLLECTOR="
"%JAVA%" "@%ROOT%\conf\jvm.options" %COLLECTOR% %JAVA_OPTS% -cp "%JARS%" io.github.graphspectra.cli.Main %*
exit /b %ERRORLEVEL%
