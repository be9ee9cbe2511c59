@echo off
rem Runs Cuadro: from a checkout, where it builds the jar when needed, or from an unpacked distribution.
rem JAVA_HOME chooses the Java, and JAVA_OPTS adds options for it, such as -Xmx4g.
rem Paths may hold parentheses, so no variable is expanded unquoted inside a block.
setlocal EnableExtensions DisableDelayedExpansion
set "CUADRO_HOME=%~dp0"

set "JAVA="
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if not defined JAVA_HOME for %%J in (java.exe) do set "JAVA=%%~$PATH:J"
if not exist "%JAVA%" goto no_java

set "JAR=%CUADRO_HOME%cuadro.jar"
set "CACHE=%LOCALAPPDATA%\cuadro"
if not exist "%CUADRO_HOME%pom.xml" goto built
set "JAR=%CUADRO_HOME%target\cuadro.jar"
set "CACHE=%CUADRO_HOME%target\class-data"
call :is_current && goto built
call :is_java_17 || goto no_java
where /q mvn || goto no_maven
mkdir "%CUADRO_HOME%target" 2>nul
set TRIES=0
:lock
rem Only one process at a time can hold a file open for writing.
set "LOCKED="
(call :build 9>"%CUADRO_HOME%target\build.lock") 2>nul
if defined LOCKED goto locked
set /a TRIES+=1
if %TRIES% geq 900 goto no_build
powershell -NoProfile -Command "Start-Sleep 1" <nul
goto lock
:locked
if exist "%CUADRO_HOME%target\build.log" type "%CUADRO_HOME%target\build.log" >&2
if exist "%CUADRO_HOME%target\building" goto no_build
:built
if not exist "%JAR%" goto no_jar

rem Most commands end before the optimising compiler or a parallel collector would repay its start.
set "OPTIONS=-XX:TieredStopAtLevel=1 -XX:-UsePerfData -Xlog:disable -XX:MaxRAMPercentage=50 -Dfile.encoding=UTF-8"
set "OPTIONS=%OPTIONS% -XX:+IgnoreUnrecognizedVMOptions -XX:+UnlockDiagnosticVMOptions -XX:-BytecodeVerificationRemote"
set "CHOSEN=-%JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS%"
set "CHOSEN=%CHOSEN:"=%"
if "%CHOSEN:GC =%"=="%CHOSEN%" set "OPTIONS=%OPTIONS% -XX:+UseSerialGC"

rem An archive suits one Java and one jar. Java ignores one that does not suit, so this is only a matter of speed.
for %%J in ("%JAVA%") do for %%F in ("%JAR%") do set "KEY=%%~zJ-%%~tJ-%%~zF-%%~tF"
set "KEY=%KEY:/=%"
set "KEY=%KEY::=%"
set "KEY=%KEY: =%"
set "ARCHIVE=%CACHE%\%KEY%.jsa"
if exist "%ARCHIVE%" goto run
call :is_java_17 || goto no_java
call :make_archive <nul >nul 2>&1

:run
set "SHARING="
if exist "%ARCHIVE%" for %%A in ("%ARCHIVE%") do if %%~zA gtr 0 set SHARING=-Xshare:auto "-XX:SharedArchiveFile=%%~A"
rem Cuadro writes UTF-8. Without the redirection, chcp would swallow a table piped to standard input.
set "PAGE="
for /f "tokens=2 delims=:." %%P in ('chcp ^<nul') do set "PAGE=%%P"
if defined PAGE chcp 65001 <nul >nul
"%JAVA%" %OPTIONS% %SHARING% %JAVA_OPTS% -jar "%JAR%" %*
set "CODE=%ERRORLEVEL%"
if defined PAGE chcp %PAGE% <nul >nul
exit /b %CODE%

:is_java_17
"%JAVA%" -version <nul 2>&1 | findstr /r /c:"version .1[7-9]" /c:"version .[2-9][0-9]" >nul
exit /b

:is_current
if not exist "%JAR%" exit /b 1
if exist "%CUADRO_HOME%target\building" exit /b 1
powershell -NoProfile -Command "Set-Location -LiteralPath $env:CUADRO_HOME; $built = (Get-Item -LiteralPath $env:JAR).LastWriteTimeUtc; $sources = @(Get-Item pom.xml) + @(Get-ChildItem src\main, templates -Recurse -ErrorAction SilentlyContinue); if ($sources | Where-Object { $_.LastWriteTimeUtc -gt $built }) { exit 1 }; exit 0" <nul >nul
exit /b

:build
set LOCKED=1
del "%CUADRO_HOME%target\build.log"
call :is_current && exit /b
rem This marker outlasts a build that fails or is stopped, whose jar may be half written.
type nul >"%CUADRO_HOME%target\building"
pushd "%CUADRO_HOME%"
call mvn -q -B -Dquick -Dmaven.test.skip=true package <nul >target\build.log 2>&1
if not errorlevel 1 del target\building
popd
rem Maven leaves the jar alone when nothing in it has changed.
powershell -NoProfile -Command "(Get-Item -LiteralPath $env:JAR).LastWriteTimeUtc = [DateTime]::UtcNow" <nul >nul
exit /b

:make_archive
rem If the archive cannot be made, an empty file stands in for it, so that the next run does not try again.
set "WORK=%ARCHIVE%.%RANDOM%"
mkdir "%WORK%" || exit /b
"%JAVA%" %OPTIONS% "-XX:DumpLoadedClassList=%WORK%\classes" -cp "%JAR%" org.cuadro.cli.Rehearsal "%WORK%"
"%JAVA%" %OPTIONS% -Xshare:dump "-XX:SharedClassListFile=%WORK%\classes" "-XX:SharedArchiveFile=%WORK%\archive" -cp "%JAR%"
if errorlevel 1 del /f "%WORK%\archive"
if not exist "%WORK%\archive" type nul >"%WORK%\archive"
del /f /q "%CACHE%\*.jsa"
move /y "%WORK%\archive" "%ARCHIVE%"
rmdir /s /q "%WORK%"
exit /b

:no_java
echo cuadro: Java 17 or later was not found. Install it, or set JAVA_HOME to its folder.>&2
exit /b 2

:no_maven
echo cuadro: Building "%JAR%" needs Maven. Install it, so that the command mvn works.>&2
exit /b 2

:no_build
echo cuadro: "%JAR%" could not be built.>&2
exit /b 2

:no_jar
echo cuadro: "%JAR%" is missing. Keep this launcher in the folder that it came in.>&2
exit /b 2
