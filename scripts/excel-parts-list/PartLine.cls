VERSION 1.0 CLASS
BEGIN
  MultiUse = -1  'True
END
Attribute VB_Name = "PartLine"
' One kind of part, with its instances.
Option Explicit

Private reference As Product
Private instanceNames As String
Private quantity As Long

Public Sub Add(instance As Product)
    Set reference = instance.ReferenceProduct
    instanceNames = instanceNames & IIf(quantity > 0, ", ", "") & instance.Name
    quantity = quantity + 1
End Sub

Public Property Get Row() As Variant
    Row = Array(reference.PartNumber, reference.Revision, instanceNames, quantity)
End Property
