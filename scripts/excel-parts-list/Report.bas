Attribute VB_Name = "Report"
' Writes the list as it would be written with Excel installed.
Option Explicit

Private Const HEADING_ROW As Long = 3

Public Sub WriteWorkbook(title As String, lines As Variant, path As String)
    Dim app As New Excel.Application
    Dim sheet As Excel.Worksheet
    Set sheet = app.Workbooks.Add.Worksheets(1)
    sheet.Name = "Parts"

    ' A part number such as 007 or 3/4 must stay text.
    sheet.Columns("A:C").NumberFormat = "@"
    sheet.Cells(HEADING_ROW, 1).Resize(1, 4).Value = Array("Part number", "Revision", "Instances", "Quantity")
    Dim i As Long
    For i = 0 To UBound(lines)
        sheet.Cells(HEADING_ROW + 1 + i, 1).Resize(1, 4).Value = lines(i).Row
    Next i

    With sheet.Cells(HEADING_ROW, 1).CurrentRegion
        .Sort Key1:=.Columns(4), Order1:=xlDescending, Header:=xlYes
        .Borders.LineStyle = xlContinuous
        .Rows(1).Font.Bold = True
        .Rows(1).Interior.Color = RGB(221, 235, 247)
        .Cells(.Rows.Count + 1, 4).Formula = "=SUM(" & .Columns(4).Address(False, False) & ")"
        .Columns.AutoFit
    End With

    sheet.Range("A1") = title & ", " & Format(Date, "yyyy-mm-dd")
    sheet.Range("A1").Font.Size = 14
    sheet.Parent.SaveAs Filename:=path, FileFormat:=xlOpenXMLWorkbook
    app.Quit
End Sub
