@echo off
rem Runs the Maven version that Quarkus needs. Any installed mvn fetches it once, through its own repository settings.
setlocal
set "VERSION=3.9.16"
set "STORE=%USERPROFILE%\.m2\ajusta-wrapper"
if exist "%STORE%\apache-maven-%VERSION%\bin\mvn.cmd" goto run
if not exist "%STORE%" mkdir "%STORE%"
pushd "%STORE%"
call mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:unpack "-Dartifact=org.apache.maven:apache-maven:%VERSION%:tar.gz:bin" -DoutputDirectory=.
if errorlevel 1 exit /b 1
popd
:run
call "%STORE%\apache-maven-%VERSION%\bin\mvn.cmd" %*
