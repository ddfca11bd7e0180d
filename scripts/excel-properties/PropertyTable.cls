VERSION 1.0 CLASS
BEGIN
  MultiUse = -1  'True
END
Attribute VB_Name = "PropertyTable"
' A sheet with headings in its first row, and part numbers in its first column.
Option Explicit

Private sheet As Excel.Worksheet
Private found As Excel.Range

Public Sub Load(source As Excel.Worksheet)
    Set sheet = source
End Sub

Public Function MoveTo(partNumber As String) As Boolean
    Set found = sheet.Columns(1).Find(What:=partNumber, LookAt:=xlWhole)
    MoveTo = Not found Is Nothing
End Function

Public Property Get Value(heading As String) As String
    Dim top As Excel.Range
    Set top = sheet.Rows(1).Find(What:=heading, LookAt:=xlWhole)
    If top Is Nothing Then Err.Raise vbObjectError + 1, , "The sheet has no column " & heading
    Value = sheet.Cells(found.Row, top.Column).Text
End Property
