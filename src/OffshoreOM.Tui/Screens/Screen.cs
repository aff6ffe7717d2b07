using OffshoreOM.Tui.Drawing;
using OffshoreOM.Tui.Widgets;
using Terminal.Gui.Input;
using Terminal.Gui.Views;

namespace OffshoreOM.Tui.Screens;

/// <summary>What fills the terminal, with a bar of its keys in the last row. Every member is called on the console's thread.</summary>
internal abstract class Screen : Runnable, IStackedView
{
    private readonly KeyBar keyBar;

    protected Screen()
    {
        keyBar = new KeyBar(key => OnKeyDown(key));
        Add(keyBar);
    }

    public virtual bool IsClosed { get; protected set; }

    /// <summary>How often <see cref="Refresh"/> is called. Drawing takes time from the simulation.</summary>
    public virtual TimeSpan RefreshInterval => TimeSpan.FromSeconds(1);

    public ScreenStack Stack { get; set; } = null!;

    public void Refresh()
    {
        if (TakeNews())
        {
            Redraw();
        }
    }

    public override void BeginInit()
    {
        SetScheme(Theme.Current.Scheme);
        base.BeginInit();
        ViewportChanged += (_, _) => Redraw();
    }

    /// <summary>Takes in what other threads have reported. True if that changes the picture.</summary>
    protected virtual bool TakeNews() => false;

    protected abstract List<KeyHint> KeyHints();

    /// <summary>Gets the keys that the focused widget has no use for.</summary>
    protected abstract void Press(Key key);

    protected void Redraw()
    {
        keyBar.Show(KeyHints(), Viewport.Width);
        SetNeedsLayout();
        SetNeedsDraw();
    }

    protected static char LetterOf(Key key) => key.IsCtrl || key.IsAlt ? '\0' : char.ToLowerInvariant((char)key.AsRune.Value);

    protected override bool OnKeyDown(Key key)
    {
        // Terminal.Gui suspends the process on this one.
        if (key == Key.Z.WithCtrl)
        {
            return false;
        }

        Press(key);
        Redraw();
        return true;
    }
}
