import { Icon } from "@icon-contract/icons";
import "@icon-contract/icons/styles.css";
import {
  Avatar,
  BottomNavigationAction,
  Button,
  Chip,
  Fab,
  IconButton,
  InputAdornment,
  ListItemIcon,
  SvgIcon,
  Tab,
  Tabs,
  ToggleButton,
} from "@mui/material";
import { createRoot } from "react-dom/client";

function Slots({ id, icon }) {
  return (
    <section id={id}>
      <Chip icon={icon} label="Chip" deleteIcon={icon} onDelete={() => {}} />
      <Chip icon={icon} label="Small" size="small" />
      <Button startIcon={icon}>Button</Button>
      <IconButton>{icon}</IconButton>
      <Avatar>{icon}</Avatar>
      <BottomNavigationAction icon={icon} />
      <Fab>{icon}</Fab>
      <InputAdornment position="start">{icon}</InputAdornment>
      <ListItemIcon>{icon}</ListItemIcon>
      <ToggleButton value="on">{icon}</ToggleButton>
      <Tabs value={0}>
        <Tab icon={icon} label="Tab" />
        <Tab icon={icon} />
      </Tabs>
    </section>
  );
}

const themed = { fontSize: "large", color: "error", sx: { mr: 1 } };

createRoot(document.getElementById("root")).render(
  <>
    <Slots id="theirs" icon={<SvgIcon />} />
    <Slots id="ours" icon={<Icon name="user" />} />
    <Slots id="wrapped" icon={<SvgIcon component={Icon} name="user" inheritViewBox />} />
    <p id="themed">
      <SvgIcon {...themed} />
      <SvgIcon component={Icon} name="user" inheritViewBox {...themed} />
    </p>
  </>,
);
