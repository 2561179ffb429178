@echo off
rem Runs Relplan on Windows, from an unpacked archive or from a checkout after "mvn package".
rem JAVA_HOME chooses the Java, and RELPLAN_OPTS gives it options such as -Xmx4g.
setlocal

set "JAR=%~dp0..\lib\relplan.jar"
if not exist "%JAR%" set "JAR=%~dp0..\target\relplan.jar"
if not exist "%JAR%" (
  echo relplan: relplan.jar is missing. Unpack the archive again, or run "mvn package" in the checkout. 1>&2
  exit /b 2
)

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"

"%JAVA%" -version 2>&1 | findstr /r /c:"version .1[7-9]" /c:"version .[2-9][0-9]" >nul
if errorlevel 1 (
  echo relplan: Java 17 or later was not found. Install it, or set JAVA_HOME. 1>&2
  exit /b 2
)

"%JAVA%" -XX:+UseSerialGC %RELPLAN_OPTS% -jar "%JAR%" %*
exit /b %errorlevel%
