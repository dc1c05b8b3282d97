@echo off
rem Runs gpnet from an unpacked archive.
rem GPNET_JAVA_OPTIONS adds options for the JVM, such as -Xmx4g.
setlocal DisableDelayedExpansion
set "GPNET_ROOT=%~dp0.."
set "GPNET_JAVA="

if defined JAVA_HOME goto fromJavaHome
for %%j in (java.exe) do set "GPNET_JAVA=%%~$PATH:j"
if defined GPNET_JAVA goto check
>&2 echo gpnet: Java 17 or later is needed, but there is no java on the PATH and JAVA_HOME is not set
exit /b 1

:fromJavaHome
set "GPNET_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%GPNET_JAVA%" goto check
>&2 echo gpnet: Java 17 or later is needed, but JAVA_HOME is set and "%GPNET_JAVA%" does not exist
exit /b 1

:check
rem A dry run only loads the main class, which an older Java cannot.
"%GPNET_JAVA%" --dry-run -jar "%GPNET_ROOT%\gpnet.jar" >nul 2>&1
if %ERRORLEVEL% equ 0 goto run
>&2 echo gpnet: Java 17 or later is needed, but "%GPNET_JAVA%" is older or does not start; set JAVA_HOME to a newer one
exit /b 1

:run
rem Java refuses to start with two garbage collectors, so ours gives way to the user's.
set "GPNET_COLLECTOR="
set | findstr /r /c:"^[A-Z_]*JAVA_[A-Z_]*OPTIONS=.*+Use[GPZE][a-z1]*GC" /c:"^[A-Z_]*JAVA_[A-Z_]*OPTIONS=.*+UseShenandoahGC" >nul
if %ERRORLEVEL% equ 0 set "GPNET_COLLECTOR=-XX:-UseSerialGC"
"%GPNET_JAVA%" "@%GPNET_ROOT%\libexec\jvm.options" %GPNET_COLLECTOR% %GPNET_JAVA_OPTIONS% -jar "%GPNET_ROOT%\gpnet.jar" %*
exit /b %ERRORLEVEL%
