@echo off
rem Runs Pith. JAVA_HOME chooses the JVM, and PITH_JAVA_OPTS adds to the options in conf\jvm.options.
setlocal
set "PITH_SCRIPT=%~f0"
for %%H in ("%~dp0..") do set "PITH_HOME=%%~fH"
set "PITH_JAVA=java"
if defined JAVA_HOME set "PITH_JAVA=%JAVA_HOME%\bin\java.exe"

rem Only the JVM's command line can limit the heap. The shell splits --memory=SIZE at the equals sign.
set "PITH_HEAP="
:scan
if "%~1"=="" goto run
if "%~1"=="--" goto run
if "%~1"=="--memory" if not "%~2"=="" set "PITH_HEAP=-Xmx%~2"
shift
goto scan

:run
"%PITH_JAVA%" "@%PITH_HOME%\conf\jvm.options" %PITH_JAVA_OPTS% %PITH_HEAP% "-Dpith.home=%PITH_HOME%" "-Dpith.executable=%PITH_SCRIPT%" -jar "%PITH_HOME%\lib\pith-launcher.jar" %*
exit /b %ERRORLEVEL%
