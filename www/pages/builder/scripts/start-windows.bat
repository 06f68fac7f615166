@echo off
rem Starts the kiosk. READ-ME.txt says more.
powershell -NoProfile -ExecutionPolicy Bypass -File "%~dp0parts\start.ps1"
if errorlevel 1 pause
