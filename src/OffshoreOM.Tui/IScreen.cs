using OffshoreOM.Tui.Drawing;
using Terminal.Gui.Input;

namespace OffshoreOM.Tui;

/// <summary>What fills the terminal. Every member is called on the console's thread.</summary>
internal interface IScreen
{
    bool IsClosed { get; }

    /// <summary>Takes in what other threads have reported. True if that changes the picture.</summary>
    bool Refresh();

    void Draw(Area screen);

    void Press(Key key);
}
